import type { ReactNode } from "react";
import type { PlanRowFragment } from "@/generated/graphql.ts";
import { useFormat, useTranslator, words } from "@/i18n/index.ts";
import { Figure, Stat, Stats } from "@/ui/index.ts";
import { messages } from "./messages.ts";
import { gapText } from "./wording.ts";

interface PlanStatsProps {
  totals: Omit<PlanRowFragment["totals"], "utilization">;
  request: Pick<PlanRowFragment["request"], "days" | "startFrom">;
  quality?: { gap: number; optimal?: boolean; withPins?: boolean } | null;
}

export function PlanStats({ totals, request: { days, startFrom }, quality }: PlanStatsProps): ReactNode {
  const t = useTranslator(messages);
  const word = useTranslator(words);
  const format = useFormat();
  const { heatCount, lineCount, pouredKg, capacityKg } = totals;
  const yardstick = startFrom === "SCHEDULE" ? "ofDayAlone" : "ofBest";
  const shown = heatCount > 0 ? quality : undefined;
  return (
    <Stats>
      <Stat
        label={days > 1 ? t("heatsOverDays", { days }) : word("heats")}
        hint={t("lines", { count: lineCount })}
      >
        <Figure value={heatCount} />
      </Stat>
      <Stat
        label={word("pouredWeight")}
        hint={word("ofCapacity", { capacity: format.kg(Math.round(capacityKg)) })}
      >
        <Figure value={pouredKg} digits={0} unit="kg" />
      </Stat>
      <Stat label={word("utilization")}>{format.percent(capacityKg > 0 ? pouredKg / capacityKg : 0)}</Stat>
      {shown?.optimal && (
        <Stat label={t("quality")} tone="success" hint={t(shown.withPins ? "provenWithPins" : "proven")}>
          {t("best")}
        </Stat>
      )}
      {shown && !shown.optimal && (
        <Stat label={t("quality")} hint={t(shown.withPins ? "ofBestWithPins" : yardstick)}>
          {t("within", { gap: gapText(format, shown.gap) })}
        </Stat>
      )}
    </Stats>
  );
}
