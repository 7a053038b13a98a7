import Link from "next/link";
import { Fragment, type ReactNode } from "react";
import type {
  ComparedPlanFragment,
  LineDifferenceFragment,
  PlanComparisonQuery,
} from "@/generated/graphql.ts";
import { useFormat, useTranslator, words } from "@/i18n/index.ts";
import {
  Badge,
  Card,
  type Column,
  DataTable,
  DateText,
  Empty,
  FamilyTag,
  FillBar,
  Notice,
} from "@/ui/index.ts";
import { HeatKind } from "../melting/what-to-melt.tsx";
import { messages } from "./messages.ts";
import { usePlanTerms } from "./use-plan-terms.ts";
import { signed } from "./wording.ts";

type Compared = PlanComparisonQuery["planComparison"];

interface Measure {
  label: string;
  of: (side: ComparedPlanFragment) => number;
  text: (value: number) => string;
}

export function Comparison({ first, second, differences }: Compared): ReactNode {
  const t = useTranslator(messages);
  const names = [first, second].map(({ plan }) => t("planNumber", { number: String(plan.number) }));
  const [firstName = "", secondName = ""] = names;
  const hasSameDays =
    first.plan.date === second.plan.date && first.plan.days.length === second.plan.days.length;
  return (
    <>
      {!hasSameDays && <Notice tone="warning">{t("otherDays")}</Notice>}
      <Figures {...{ first, second, firstName, secondName }} />
      <div className="grid gap-4 sm:grid-cols-2">
        <Heats side={first} name={firstName} />
        <Heats side={second} name={secondName} />
      </div>
      <Differences {...{ differences, firstName, secondName }} />
    </>
  );
}

interface Names {
  firstName: string;
  secondName: string;
}

function Figures({
  first,
  second,
  firstName,
  secondName,
}: Pick<Compared, "first" | "second"> & Names): ReactNode {
  const t = useTranslator(messages);
  const word = useTranslator(words);
  const format = useFormat();
  const measures: Measure[] = [
    { label: word("heats"), of: ({ plan }) => plan.totals.heatCount, text: format.number },
    { label: word("pouredWeight"), of: ({ plan }) => Math.round(plan.totals.pouredKg), text: format.kg },
    {
      label: word("utilization"),
      of: ({ plan }) => Math.round(plan.totals.utilization * 1000) / 1000,
      text: format.percent,
    },
    { label: t("orderLines"), of: ({ plan }) => plan.totals.lineCount, text: format.number },
    { label: t("urgentCovered"), of: (side) => side.urgentLinesCovered, text: format.number },
    { label: t("urgentFinished"), of: (side) => side.urgentLinesFinished, text: format.number },
  ];
  const figures = { align: "right", className: "tabular-nums" } as const;
  const columns: Column<Measure>[] = [
    { id: "figure", header: t("figure"), cell: ({ label }) => label },
    { id: "first", header: firstName, ...figures, cell: ({ of, text }) => text(of(first)) },
    { id: "second", header: secondName, ...figures, cell: ({ of, text }) => text(of(second)) },
    {
      id: "difference",
      header: t("difference"),
      ...figures,
      cell: ({ of, text }) => <b className="font-semibold">{signed(of(second) - of(first), text)}</b>,
    },
  ];
  return (
    <Card flush>
      <DataTable
        label={t("compareTitle")}
        columns={columns}
        rows={measures}
        rowKey={({ label }) => label}
        paging={false}
      />
      <p className="border-t px-4 py-2 text-xs text-muted">
        {t("urgentHelp", { count: second.urgentLines })}
      </p>
    </Card>
  );
}

function Heats({ side: { plan }, name }: { side: ComparedPlanFragment; name: string }): ReactNode {
  const t = useTranslator(messages);
  const format = useFormat();
  const { days, method, goal, weights } = usePlanTerms()(plan);
  const about = [days, method, goal && t("withGoal", { goal }), t("withWeights", { weights })];
  const working = plan.days.filter(({ heats }) => heats.length > 0);
  return (
    <Card
      title={
        <Link href={`/plans/${plan.id}`} className="link">
          {name}
        </Link>
      }
      description={about.filter(Boolean).join(" · ")}
    >
      <div className="grid max-h-96 grid-cols-[auto_1fr_auto] gap-x-3 gap-y-2 overflow-y-auto" tabIndex={0}>
        {working.map(({ date, heats }) => (
          <Fragment key={date}>
            {plan.days.length > 1 && (
              <p className="col-span-3 text-xs font-medium text-muted">{format.date(date, "weekday")}</p>
            )}
            {heats.map((heat) => (
              <HeatBar key={heat.index} heat={heat} />
            ))}
          </Fragment>
        ))}
      </div>
    </Card>
  );
}

function HeatBar({
  heat,
}: {
  heat: ComparedPlanFragment["plan"]["days"][number]["heats"][number];
}): ReactNode {
  const format = useFormat();
  const { family, wash, capacityKg, pouredKg, utilization } = heat;
  return (
    <div className="col-span-3 grid grid-cols-subgrid items-center">
      <span>
        <FamilyTag code={family} /> <HeatKind heat={heat} />
      </span>
      {!wash && (
        <>
          <FillBar thin {...{ family, capacityKg }} segments={[{ label: family, kg: pouredKg }]} />
          <span className="text-right text-sm tabular-nums">{format.percent(utilization)}</span>
        </>
      )}
    </div>
  );
}

function Differences({
  differences,
  firstName,
  secondName,
}: Pick<Compared, "differences"> & Names): ReactNode {
  const t = useTranslator(messages);
  const word = useTranslator(words);
  const changeOf = ({ firstPieces, secondPieces }: LineDifferenceFragment): ReactNode => {
    if (firstPieces === 0) return <Badge tone="success">{t("cameIn")}</Badge>;
    return secondPieces === 0 ? (
      <Badge tone="danger">{t("droppedOut")}</Badge>
    ) : (
      <Badge>{t("otherPieces")}</Badge>
    );
  };
  const columns: Column<LineDifferenceFragment>[] = [
    { id: "order", header: word("orderLine"), sortValue: ({ order }) => order },
    {
      id: "change",
      header: t("change"),
      cell: changeOf,
      sortValue: (line) => line.secondPieces / line.firstPieces,
    },
    { id: "casting", header: word("casting"), cell: ({ casting }) => casting },
    {
      id: "customer",
      header: word("customer"),
      from: "tablet",
      sortValue: ({ customerName }) => customerName,
    },
    {
      id: "due",
      header: word("dueDate"),
      cell: ({ dueDate, urgent }) => (
        <>
          <DateText date={dueDate} style="short" /> {urgent && <Badge tone="warning">{t("urgent")}</Badge>}
        </>
      ),
      sortValue: ({ dueDate }) => dueDate,
    },
    {
      id: "kg",
      header: t("pieceWeight"),
      from: "tablet",
      figure: ({ pieceKg }) => pieceKg,
      digits: 1,
      unit: "kg",
    },
    { id: "first", header: firstName, figure: ({ firstPieces }) => firstPieces },
    { id: "second", header: secondName, figure: ({ secondPieces }) => secondPieces },
  ];
  return (
    <Card flush title={t("changes")}>
      <DataTable
        label={t("changes")}
        columns={columns}
        rows={differences}
        rowKey={({ order }) => order}
        empty={<Empty title={t("sameLines")} />}
      />
    </Card>
  );
}
