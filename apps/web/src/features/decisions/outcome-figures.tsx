import clsx from "clsx";
import type { ReactNode } from "react";
import type {
  CustomerShiftFragment,
  DecisionOutcomeFragment,
  ScheduleFiguresFragment,
} from "@/generated/graphql.ts";
import { useFormat, useTranslator } from "@/i18n/index.ts";
import { Blank, type Column, DataTable, Figure } from "@/ui/index.ts";
import { messages } from "./messages.ts";

const SIDES = ["now", "unchanged", "changed"] as const;

interface Row extends Record<(typeof SIDES)[number], number> {
  key: string;
  label: string;
  isPart?: boolean;
  digits?: number;
  isMoreBetter?: boolean;
}

function Difference({
  value,
  digits = 0,
  isMoreBetter = false,
}: { value: number } & Partial<Row>): ReactNode {
  const size = useFormat().number(Math.abs(value), digits);
  if (value === 0) return <Blank />;
  return (
    <span
      className={clsx(
        "font-medium tabular-nums",
        value > 0 === isMoreBetter ? "text-success" : "text-danger",
      )}
    >
      {value > 0 ? "+" : "−"}
      {size}
    </span>
  );
}

function useRows(outcome: DecisionOutcomeFragment): Row[] {
  const t = useTranslator(messages);
  const sides = (of: (figures: ScheduleFiguresFragment) => number): Pick<Row, (typeof SIDES)[number]> => ({
    now: of(outcome.now),
    unchanged: of(outcome.unchanged),
    changed: of(outcome.changed),
  });
  const grades = outcome.now.byCredit.length > 1 ? outcome.now.byCredit : [];
  const lateness = (["lateLines", "daysLate"] as const).flatMap((key): Row[] => [
    { key, label: t(key), ...sides((figures) => figures[key]) },
    ...grades.map(({ credit }, index) => ({
      key: key + credit,
      label: t("ofGrade", { credit }),
      isPart: true,
      ...sides(({ byCredit }) => byCredit[index]?.[key] ?? 0),
    })),
  ]);
  const amount = { digits: 1, isMoreBetter: true };
  return [
    ...lateness,
    {
      key: "tonnage",
      label: t("tonnage"),
      ...amount,
      ...sides(({ pouredKg }) => Math.round(pouredKg / 100) / 10),
    },
    { key: "fill", label: t("fill"), ...amount, ...sides(({ fill }) => Math.round(fill * 1000) / 10) },
  ];
}

function Customers({ title, shifts }: { title: string; shifts: CustomerShiftFragment[] }): ReactNode {
  const t = useTranslator(messages);
  const columns: Column<CustomerShiftFragment>[] = [
    { id: "customer", header: title, truncate: true, cell: ({ customerName }) => customerName },
    ...(["lateLines", "daysLate"] as const).map((id): Column<CustomerShiftFragment> => ({
      id,
      header: t(id),
      align: "right",
      cell: (shift) => <Difference value={shift[id]} />,
    })),
  ];
  if (shifts.length === 0) return null;
  return (
    <div className="min-w-0 border-t">
      <DataTable label={title} columns={columns} rows={shifts} rowKey={({ customer }) => customer} />
    </div>
  );
}

/** The coming weeks now and, with `isChanged`, after a decision. */
export function OutcomeFigures({
  outcome,
  isChanged,
}: {
  outcome: DecisionOutcomeFragment;
  isChanged: boolean;
}): ReactNode {
  const t = useTranslator(messages);
  const rows = useRows(outcome);
  const hasControl = isChanged && rows.some(({ now, unchanged }) => now !== unchanged);
  const sides = SIDES.filter((side) => ({ now: true, unchanged: hasControl, changed: isChanged })[side]);
  const difference: Column<Row> = {
    id: "difference",
    header: t("difference"),
    align: "right",
    cell: (row) => (
      <Difference value={row.changed - row.unchanged} digits={row.digits} isMoreBetter={row.isMoreBetter} />
    ),
  };
  const columns: Column<Row>[] = [
    {
      id: "figure",
      header: t("figure"),
      cell: ({ label, isPart }) => (
        <span className={isPart ? "pl-3 text-muted" : "font-medium"}>{label}</span>
      ),
    },
    ...sides.map((side): Column<Row> => ({
      id: side,
      header: t(side),
      align: "right",
      cell: (row) => <Figure value={row[side]} digits={row.digits} />,
    })),
    ...(isChanged ? [difference] : []),
  ];
  return (
    <>
      <DataTable label={t("outcome")} columns={columns} rows={rows} rowKey={({ key }) => key} />
      {hasControl && <p className="border-t px-4 py-2 text-xs text-muted">{t("unchangedHelp")}</p>}
      {isChanged && (
        <div className="grid md:auto-cols-fr md:grid-flow-col">
          <Customers title={t("gainers")} shifts={outcome.gainers} />
          <Customers title={t("losers")} shifts={outcome.losers} />
        </div>
      )}
    </>
  );
}

export function useBrokenText(): (outcome: DecisionOutcomeFragment) => string | undefined {
  const t = useTranslator(messages);
  const format = useFormat();
  return ({ brokenCommitments: lines }) =>
    lines?.length ? t("broken", { count: lines.length, lines: format.list(lines.slice(0, 10)) }) : undefined;
}
