"use client";
import { Columns2 } from "lucide-react";
import { parseAsString, useQueryStates } from "nuqs";
import type { ReactNode } from "react";
import { useLiveQuery } from "@/api/index.ts";
import { PlanComparisonDocument, type PlanRowFragment, PlansDocument } from "@/generated/graphql.ts";
import { useTranslator } from "@/i18n/index.ts";
import { Card, Empty, FieldRow, Loaded, Page, SelectField } from "@/ui/index.ts";
import { Comparison } from "./comparison.tsx";
import { messages } from "./messages.ts";
import { usePlanTerms } from "./use-plan-terms.ts";

const RECENT_PLANS = 100;

export function ComparePage(): ReactNode {
  const t = useTranslator(messages);
  const query = useLiveQuery(PlansDocument, { variables: { limit: RECENT_PLANS }, topics: ["PLANS"] });
  return (
    <Page title={t("compareTitle")} back={{ href: "/plans", label: t("plans") }}>
      <Loaded query={query}>{({ plans }) => <Choice plans={plans.nodes} />}</Loaded>
    </Page>
  );
}

/** Until the user chooses, the newest plan is set against the one made before it, for the same day if there is one. */
function Choice({ plans }: { plans: readonly PlanRowFragment[] }): ReactNode {
  const t = useTranslator(messages);
  const termsOf = usePlanTerms();
  const [chosen, choose] = useQueryStates({ first: parseAsString, second: parseAsString });
  const secondId = chosen.second ?? plans[0]?.id ?? "";
  const [second, ...older] = plans.slice(
    Math.max(
      0,
      plans.findIndex(({ id }) => id === secondId),
    ),
  );
  const firstId = chosen.first ?? (older.find(({ date }) => date === second?.date) ?? older[0])?.id ?? "";
  const isReady = firstId !== "" && secondId !== "";
  const query = useLiveQuery(PlanComparisonDocument, {
    variables: { firstId, secondId },
    topics: ["PLANS"],
    skip: !isReady,
  });

  const options = [
    { value: "", label: t("choose") },
    ...plans.map((plan) => {
      const { days, method } = termsOf(plan);
      const name = t("planNumber", { number: String(plan.number) });
      return {
        value: plan.id,
        label: [name, days, method, t(`statuses.${plan.progress.standing}`)].join(" · "),
      };
    }),
  ];
  return (
    <>
      <FieldRow>
        <SelectField
          label={t("first")}
          options={options}
          value={firstId}
          onChange={(first) => void choose({ first, second: secondId })}
        />
        <SelectField
          label={t("second")}
          options={options}
          value={secondId}
          onChange={(second) => void choose({ first: firstId, second })}
        />
      </FieldRow>
      {isReady ? (
        <Loaded query={query}>{({ planComparison }) => <Comparison {...planComparison} />}</Loaded>
      ) : (
        <Card>
          <Empty icon={Columns2} title={t("chooseTwo")}>
            {t("chooseTwoHelp")}
          </Empty>
        </Card>
      )}
    </>
  );
}
