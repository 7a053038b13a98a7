import clsx from "clsx";
import type { ReactNode } from "react";
import type {
  CustomerShiftFragment,
  DecisionOutcomeFragment,
  ScheduleFiguresFragment,
} from "@/generated/graphql.ts";
import { useFormat, useTranslator } from "@/i18n/index.ts";
import { Blank, Figure } from "@/ui/index.ts";
import { messages } from "./messages.ts";

const SIDES = ["now", "unchanged", "changed"] as const;
const LATENESS = ["lateLines", "daysLate"] as const;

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
  const lateness = LATENESS.flatMap((key): Row[] => [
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

interface TableProps {
  label: string;
  headers: string[];
  rows: { key: string; name: ReactNode; cells: ReactNode[] }[];
}

/** Figures are read across, so unlike a `DataTable` it keeps its columns on a phone. */
function FigureTable({ label, headers, rows }: TableProps): ReactNode {
  return (
    <table
      aria-label={label}
      className="my-1 w-full text-sm [&_:is(th,td)]:py-1 [&_tr>*]:pl-2 [&_tr>:first-child]:pl-4 [&_tr>:last-child]:pr-4"
    >
      <thead className="text-xs text-muted">
        <tr>
          {headers.map((header) => (
            <th key={header} scope="col" className="text-right font-medium first:text-left">
              {header}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ key, name, cells }) => (
          <tr key={key} className="hover:bg-sunken">
            <th scope="row" className="text-left font-normal wrap-anywhere">
              {name}
            </th>
            {cells.map((cell, index) => (
              <td key={index} className="text-right whitespace-nowrap">
                {cell}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Customers({ title, shifts }: { title: string; shifts: CustomerShiftFragment[] }): ReactNode {
  const t = useTranslator(messages);
  if (shifts.length === 0) return null;
  const rows = shifts.map((shift) => ({
    key: shift.customer,
    name: shift.customerName,
    cells: LATENESS.map((key) => <Difference key={key} value={shift[key]} />),
  }));
  return (
    <div className="min-w-0 flex-1 basis-80 border-t">
      <FigureTable label={title} headers={[title, ...LATENESS.map((key) => t(key))]} rows={rows} />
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
  const figures = useRows(outcome);
  const hasControl = isChanged && figures.some(({ now, unchanged }) => now !== unchanged);
  const sides = SIDES.filter((side) => ({ now: true, unchanged: hasControl, changed: isChanged })[side]);
  const headers = [t("figure"), ...sides.map((side) => t(side)), ...(isChanged ? [t("difference")] : [])];
  const rows = figures
    .filter(({ isPart }) => isChanged || !isPart)
    .map(({ key, label, isPart, digits, isMoreBetter, ...values }) => ({
      key,
      name: (
        <span className={clsx("whitespace-nowrap", isPart ? "pl-3 text-muted" : "font-medium")}>{label}</span>
      ),
      cells: [
        ...sides.map((side) => <Figure key={side} value={values[side]} digits={digits} />),
        ...(isChanged
          ? [
              <Difference
                key="difference"
                value={values.changed - values.unchanged}
                {...{ digits, isMoreBetter }}
              />,
            ]
          : []),
      ],
    }));
  return (
    <>
      <FigureTable label={t("outcome")} headers={headers} rows={rows} />
      {hasControl && <p className="border-t px-4 py-2 text-xs text-muted">{t("unchangedHelp")}</p>}
      {isChanged && (
        <div className="flex flex-wrap">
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
