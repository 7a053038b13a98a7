import type { ReactNode } from "react";
import { type UserError, useViewer } from "@/api/index.ts";
import { useFormat, useTranslator } from "@/i18n/index.ts";
import { FACTORS, LinkButton, Notice } from "@/ui/index.ts";
import type { Weights } from "../weights/rebalance.ts";
import { messages } from "./messages.ts";
import type { Draft } from "./use-draft.ts";
import { signed, weightsText } from "./wording.ts";

interface PlanNoticesProps {
  draft: Draft;
  plantWeights: Weights;
  releaseErrors: readonly UserError[];
}

function Lines({ texts }: { texts: readonly string[] }): ReactNode {
  return (
    <ul className="max-h-48 overflow-y-auto" tabIndex={0}>
      {texts.map((text, index) => (
        <li key={index}>{text}</li>
      ))}
    </ul>
  );
}

export function PlanNotices({
  draft: { plan, day, editable },
  plantWeights,
  releaseErrors,
}: PlanNoticesProps): ReactNode {
  const t = useTranslator(messages);
  const format = useFormat();
  const { can } = useViewer();
  const hasOtherWeights = FACTORS.some((factor) => plan.request.weights[factor] !== plantWeights[factor]);
  const compare = plan.basePlanId && (
    <LinkButton size="small" href={`/plans/compare?first=${plan.basePlanId}&second=${plan.id}`}>
      {t("compareWithBase")}
    </LinkButton>
  );
  return (
    <>
      {releaseErrors.length > 0 && (
        <Notice tone="danger" title={t("notReleased")}>
          <Lines texts={releaseErrors.map(({ message }) => message)} />
        </Notice>
      )}
      {day.release && (
        <Notice tone="success">
          {t("releasedBy", { name: day.release.releasedBy, at: format.dateTime(day.release.releasedAt) })}
        </Notice>
      )}
      {editable && plan.warnings.length > 0 && (
        <Notice tone="warning" title={t("warnings")}>
          <Lines texts={plan.warnings} />
        </Notice>
      )}
      {editable && hasOtherWeights && (
        <Notice tone={can("SET_POLICY") ? "neutral" : "warning"}>
          {t("otherWeights", { weights: weightsText(format, plantWeights) })}
        </Notice>
      )}
      {editable && plan.stoppedBy === "STOP" && <Notice tone="neutral">{t("stopped")}</Notice>}
      {editable && plan.pinCost && (
        <Notice action={compare}>
          {t("pinCost", {
            share: format.percent(plan.pinCost.share, 2),
            weight: signed(Math.round(-plan.pinCost.pouredKg), format.kg),
          })}
        </Notice>
      )}
    </>
  );
}
