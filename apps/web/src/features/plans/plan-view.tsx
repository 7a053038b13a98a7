import { useQueryState } from "nuqs";
import type { ReactNode } from "react";
import { useLiveQuery } from "@/api/index.ts";
import { PlanDetailDocument, type PlanDetailFragment, type PlanDetailQuery } from "@/generated/graphql.ts";
import { useFormat, useTranslator } from "@/i18n/index.ts";
import { Button, Card, Empty, Loaded, parseAsCalendarDate, SelectField } from "@/ui/index.ts";
import { DayTabs } from "./day-tabs.tsx";
import { DeliveryStats, MovedDates, Provisos } from "./delivery.tsx";
import { LateOrders } from "./heat-row.tsx";
import { messages } from "./messages.ts";
import { PlanActions } from "./plan-actions.tsx";
import { PlanHeader } from "./plan-header.tsx";
import { PlanNotices } from "./plan-notices.tsx";
import { PlanStats } from "./plan-stats.tsx";
import { PlanStatusBadge } from "./plan-status.tsx";
import { usePlanTerms } from "./use-plan-terms.ts";
import { useReleaseOutlook } from "./use-release-outlook.ts";

/** A plan with all that can be done to it. `whileLoading` stands in until it has arrived. */
export function PlanView({ id, whileLoading }: { id: string; whileLoading?: ReactNode }): ReactNode {
  const t = useTranslator(messages);
  const [day, setDay] = useQueryState("day", parseAsCalendarDate);
  const query = useLiveQuery(PlanDetailDocument, {
    variables: { id, day },
    topics: ["PLANS", "HEATS", "SETTINGS"],
  });
  if (whileLoading && !query.data && !query.error) return whileLoading;
  return (
    <Loaded query={query}>
      {({ plan, plant }) => {
        if (!plan)
          return (
            <Card>
              <Empty title={t("planGone")}>{t("planGoneHelp")}</Empty>
            </Card>
          );
        if (!plan.day)
          return (
            <Card>
              <Empty
                title={t("noHeats")}
                action={
                  <Button onClick={() => void setDay(null)}>
                    {t("planNumber", { number: String(plan.number) })}
                  </Button>
                }
              />
            </Card>
          );
        return (
          <Plan
            key={`${plan.id} ${plan.day.date}`}
            plan={plan}
            day={plan.day}
            policy={plant}
            onDay={(date) => void setDay(date)}
          />
        );
      }}
    </Loaded>
  );
}

interface PlanProps {
  plan: PlanDetailFragment;
  day: NonNullable<PlanDetailFragment["day"]>;
  policy: PlanDetailQuery["plant"];
  onDay: (date: string) => void;
}

function Plan({ plan, day, policy, onDay }: PlanProps): ReactNode {
  const t = useTranslator(messages);
  const format = useFormat();
  const { days, method, goal, weights } = usePlanTerms()(plan);
  const about = [
    days,
    method,
    goal && t("withGoal", { goal }),
    t("withWeights", { weights }),
    plan.createdBy,
  ];
  const draft = { plan, day, editable: !day.release, takesPins: day.date === plan.date };
  const outlook = useReleaseOutlook(draft);
  const { consequences } = outlook;
  const dayOptions = plan.days
    .filter(({ date, heatCount }) => heatCount > 0 || date === day.date)
    .map(({ date, heatCount }) => {
      const label = t("dayOption", { date: format.date(date, "weekday"), count: heatCount });
      return {
        value: date,
        label: plan.releases.some((release) => release.date === date)
          ? `${label} · ${t("statuses.RELEASED")}`
          : label,
      };
    });

  return (
    <div className="flex flex-col gap-4">
      <PlanHeader
        title={
          <>
            {t("planNumber", { number: String(plan.number) })}{" "}
            <PlanStatusBadge status={plan.progress.standing} />
          </>
        }
        description={about.filter(Boolean).join(" · ")}
      >
        <PlanActions draft={draft} outlook={outlook} />
      </PlanHeader>
      {plan.days.length > 1 && (
        <SelectField
          label={t("day")}
          className="max-w-72"
          value={day.date}
          onChange={onDay}
          options={dayOptions}
        />
      )}
      <PlanNotices {...{ draft, policy }} objections={outlook.objections} />
      {consequences && <Provisos consequences={consequences} />}
      {(consequences ?? outlook.pending) && <DeliveryStats consequences={consequences} />}
      {consequences && <MovedDates consequences={consequences} />}
      <PlanStats totals={plan.totals} request={plan.request} quality={plan.quality} />
      <LateOrders value={consequences?.lateOrders ?? []}>
        <DayTabs draft={draft} leftOutCount={day.leftOut.totalCount} />
      </LateOrders>
    </div>
  );
}
