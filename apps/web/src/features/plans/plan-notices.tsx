import type { ReactNode } from "react";
import { useViewer } from "@/api/index.ts";
import type { PlanDetailQuery } from "@/generated/graphql.ts";
import { useFormat, useTranslator } from "@/i18n/index.ts";
import { FACTORS, LinkButton, Notice } from "@/ui/index.ts";
import { messages } from "./messages.ts";
import { type Draft, isWithdrawn } from "./use-draft.ts";
import { signed, weightsText } from "./wording.ts";

interface PlanNoticesProps {
  draft: Draft;
  policy: PlanDetailQuery["plant"];
  objections: readonly string[];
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

export function PlanNotices({ draft, policy, objections }: PlanNoticesProps): ReactNode {
  const { plan, day, editable } = draft;
  const t = useTranslator(messages);
  const format = useFormat();
  const { can } = useViewer();
  const hasOtherWeights = FACTORS.some((factor) => plan.request.weights[factor] !== policy.weights[factor]);
  const { goal, days, startFrom } = plan.request;
  const hasOtherGoal = goal !== policy.goal && (days > 1 || startFrom === "SCHEDULE");
  const compare = plan.basePlanId && (
    <LinkButton size="small" href={`/plans/compare?first=${plan.basePlanId}&second=${plan.id}`}>
      {t("compareWithBase")}
    </LinkButton>
  );
  return (
    <>
      {plan.isSuperseded && <Notice tone="neutral">{t("supersededHelp")}</Notice>}
      {!plan.isSuperseded && objections.length > 0 && plan.warnings.length === 0 && (
        <Notice tone="warning" title={t("noLongerFits")}>
          <Lines texts={objections} />
        </Notice>
      )}
      {isWithdrawn(draft) && <Notice tone="warning">{t("allWithdrawn")}</Notice>}
      {day.release && !isWithdrawn(draft) && (
        <Notice tone="success">
          {t("releasedBy", { name: day.release.releasedBy, at: format.dateTime(day.release.releasedAt) })}
        </Notice>
      )}
      {editable && plan.warnings.length > 0 && (
        <Notice tone="warning" title={t("warnings")}>
          <Lines texts={objections.length > 0 ? objections : plan.warnings} />
        </Notice>
      )}
      {editable && plan.notices.length > 0 && (
        <Notice tone="warning">
          <Lines texts={plan.notices} />
        </Notice>
      )}
      {editable && (hasOtherWeights || hasOtherGoal) && (
        <Notice tone={can("SET_POLICY") ? "neutral" : "warning"}>
          {hasOtherWeights
            ? t("otherWeights", { weights: weightsText(format, policy.weights) })
            : t("otherGoal")}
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
