import { type ReactNode, useState } from "react";
import { usePlant } from "@/api/index.ts";
import { useFormat, useTranslator, words } from "@/i18n/index.ts";
import { Button, Checkbox, Dialog, Notice } from "@/ui/index.ts";
import { DateChangesSummary, DateChangesTable } from "../forecast/date-changes.tsx";
import { daysToRelease } from "../molding/due-days.ts";
import { messages as moldingMessages } from "../molding/messages.ts";
import { Provisos } from "./delivery.tsx";
import { messages } from "./messages.ts";
import type { Draft } from "./use-draft.ts";
import type { ReleaseOutlook } from "./use-release-outlook.ts";

interface ReleaseDialogProps {
  draft: Draft;
  outlook: ReleaseOutlook;
  onRelease: (dates: readonly string[]) => void;
  onClose: () => void;
}

/** It follows the plant while it is open, so what it shows is what the release does. */
export function ReleaseDialog({ draft, outlook, onRelease, onClose }: ReleaseDialogProps): ReactNode {
  const t = useTranslator(messages);
  const word = useTranslator(words);
  const format = useFormat();
  const { day, plan } = draft;
  const { pending, consequences, objections } = outlook;
  const changes = consequences?.dateChanges;
  const weight = format.kg(day.heats.reduce((sum, heat) => sum + heat.pouredKg, 0));
  const molding = useTranslator(moldingMessages);
  const { today, usesMolding } = usePlant();
  const others = usesMolding
    ? daysToRelease(plan, day.date, today).filter(({ date }) => date !== day.date)
    : [];
  const [takesOthers, setTakesOthers] = useState(true);
  const dates = [day, ...(takesOthers ? others : [])].map(({ date }) => date).sort();
  // The release of an earlier day can mend what stands in this one's way, such as a missing wash.
  const isBlocked = objections.length > 0 && dates[0] === day.date;
  return (
    <Dialog
      title={t("releaseTitle", { date: format.date(day.date, "full") })}
      description={t("releaseHelp", { count: day.heats.length, weight })}
      onClose={onClose}
    >
      <div className="flex flex-col gap-3">
        {pending && <Notice tone="neutral">{t("workingOut")}</Notice>}
        {changes && (
          <Notice tone={changes.laterCount > 0 ? "warning" : "success"}>
            <DateChangesSummary changes={changes} />
          </Notice>
        )}
        {changes && changes.totalCount > 0 && (
          <div className="overflow-clip rounded-lg border">
            <DateChangesTable changes={changes} />
          </div>
        )}
        {consequences && <Provisos consequences={consequences} />}
        {(objections.length > 0 ? objections : plan.warnings).slice(0, 3).map((text, index) => (
          <Notice key={index} tone="warning">
            {text}
          </Notice>
        ))}
        {others.length > 0 && (
          <Checkbox
            label={molding("alsoRelease", {
              days: others.map(({ date }) => format.date(date, "weekday")).join(" · "),
              count: others.reduce((sum, { heatCount }) => sum + heatCount, 0),
            })}
            hint={molding("alsoReleaseHint")}
            value={takesOthers}
            onChange={setTakesOthers}
          />
        )}
        <div className="flex justify-end gap-2 pt-1">
          <Button onClick={onClose}>{word("cancel")}</Button>
          <Button variant="primary" disabled={pending || isBlocked} onClick={() => onRelease(dates)}>
            {t("release")}
          </Button>
        </div>
      </div>
    </Dialog>
  );
}
