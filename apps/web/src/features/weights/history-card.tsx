import { Undo2 } from "lucide-react";
import type { ReactNode } from "react";
import type { PlantPolicyQuery, PolicyValuesFragment } from "@/generated/graphql.ts";
import { useFormat, useTranslator, words } from "@/i18n/index.ts";
import { Card, type Column, DataTable, Empty, FACTORS, IconButton, InstantText } from "@/ui/index.ts";
import { messages } from "./messages.ts";

type Change = PlantPolicyQuery["policyChanges"][number];

/** The parts of `policy` in which it differs from `other`. */
function Difference({
  policy,
  other,
}: {
  policy: PolicyValuesFragment;
  other: PolicyValuesFragment;
}): ReactNode {
  const t = useTranslator(messages);
  const word = useTranslator(words);
  const format = useFormat();
  const { weights, goal, urgencyCapDays: days } = policy;
  const parts = [
    ...FACTORS.map(
      (factor) =>
        weights[factor] !== other.weights[factor] &&
        `${word(`factor.${factor}`)} ${format.percent(weights[factor], 0)}`,
    ),
    goal !== other.goal && t(`goals.${goal}`),
    days !== other.urgencyCapDays && (days ? t("capOf", { days }) : t("noCap")),
  ];
  return parts.filter(Boolean).join(" · ");
}

export function HistoryCard({
  changes,
  onTry,
}: {
  changes: Change[];
  onTry: (policy: PolicyValuesFragment) => void;
}): ReactNode {
  const t = useTranslator(messages);
  const columns: Column<Change>[] = [
    { id: "when", header: t("when"), cell: ({ at }) => <InstantText instant={at} /> },
    { id: "who", header: t("who"), className: "max-sm:col-span-2", cell: ({ by }) => by },
    {
      id: "before",
      header: t("before"),
      className: "text-muted",
      cell: ({ before, after }) => <Difference policy={before} other={after} />,
    },
    {
      id: "after",
      header: t("after"),
      cell: ({ before, after }) => <Difference policy={after} other={before} />,
    },
  ];
  return (
    <Card flush title={t("history")}>
      <DataTable
        label={t("history")}
        columns={columns}
        rows={changes}
        rowKey={(_, index) => index}
        rowActions={({ before }) => (
          <IconButton icon={Undo2} size="small" label={t("tryEarlier")} onClick={() => onTry(before)} />
        )}
        empty={<Empty title={t("noHistory")} />}
      />
    </Card>
  );
}
