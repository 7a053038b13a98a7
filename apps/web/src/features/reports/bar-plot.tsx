import { type ReactNode, useState } from "react";
import {
  Bar,
  BarChart,
  CartesianGrid,
  LabelList,
  Rectangle,
  ResponsiveContainer,
  Tooltip,
  XAxis,
  YAxis,
} from "recharts";
import type { BarShapeProps } from "recharts";

export interface Series<Row> {
  name: string;
  value: (row: Row) => number | null;
  /** The accent colour when left out. Several series take one colour each. */
  color?: string | ((row: Row) => string);
}

export interface Plot<Row> {
  label: (row: Row) => string;
  series: readonly Series<Row>[];
  /** A value as it stands at the end of its bar. */
  text: (value: number) => string;
  /** The axis ends here, such as at 100 %; by default near the largest value. */
  max?: number;
  /** Bars lie down, which suits names. They stand for periods of time. */
  lying?: boolean;
}

const ACCENT = "var(--color-accent)";
const TICK = { fill: "var(--color-muted)", fontSize: 12 };
const STANDING_HEIGHT = 220;
const LONGEST_NAME = 16;
/** Standing bars with less room than this get an axis in place of their figures. */
const FIGURE_WIDTH = 42;
/** In a chart narrower than this, more than a few bars lie down, so that each keeps its name. */
const NARROW = { width: 420, mostStanding: 4 };

const TOOLTIP = {
  cursor: { fill: "var(--color-sunken)" },
  itemStyle: { color: "var(--color-ink)", padding: 0 },
  contentStyle: {
    background: "var(--color-surface)",
    border: "1px solid var(--color-line)",
    borderRadius: 8,
    fontSize: 13,
  },
};

function shortened(name: string): string {
  return name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME - 1)}…` : name;
}

function colorOf<Row>({ color = ACCENT }: Series<Row>, row: Row | undefined): string {
  if (typeof color === "string") return color;
  return row === undefined ? ACCENT : color(row);
}

function Legend<Row>({ series }: Pick<Plot<Row>, "series">): ReactNode {
  return (
    <ul className="flex justify-center gap-4 text-xs text-muted">
      {series.map((one) => (
        <li key={one.name} className="flex items-center gap-1.5">
          <span className="size-2 rounded-xs" style={{ background: colorOf(one, undefined) }} />
          {one.name}
        </li>
      ))}
    </ul>
  );
}

/** Bars from zero, each with its figure. */
export function BarPlot<Row>({
  title,
  rows,
  plot,
}: {
  title: string;
  rows: readonly Row[];
  plot: Plot<Row>;
}): ReactNode {
  const { label, series, text, max } = plot;
  const [chartWidth, setChartWidth] = useState(Infinity);
  const lying = plot.lying || (chartWidth < NARROW.width && rows.length > NARROW.mostStanding);
  const data = rows.map((row) => ({ name: label(row), values: series.map(({ value }) => value(row)) }));
  const labelled = lying || chartWidth / (rows.length * series.length) >= FIGURE_WIDTH;
  const asText = (value: unknown): string => (typeof value === "number" ? text(value) : "");
  const axis = { tick: TICK, tickLine: false, axisLine: false };
  const names = {
    ...axis,
    axisLine: { stroke: "var(--color-line-strong)" },
    type: "category",
    dataKey: "name",
    tickFormatter: shortened,
  } as const;
  const amounts = {
    ...axis,
    type: "number",
    domain: [0, max ?? "auto"],
    tickFormatter: text,
    hide: labelled,
  } as const;
  const height = lying ? Math.max(STANDING_HEIGHT, rows.length * (10 + 14 * series.length)) : STANDING_HEIGHT;

  return (
    <>
      <ResponsiveContainer
        height={height}
        onResize={setChartWidth}
        initialDimension={{ width: NARROW.width, height }}
      >
        <BarChart
          aria-label={title}
          data={data}
          layout={lying ? "vertical" : "horizontal"}
          margin={lying ? { right: 52 } : { top: 20 }}
          barGap={2}
          barCategoryGap="16%"
        >
          {!labelled && <CartesianGrid vertical={false} stroke="var(--color-line)" />}
          {lying ? <XAxis {...amounts} /> : <XAxis {...names} />}
          {lying ? <YAxis {...names} width="auto" interval={0} /> : <YAxis {...amounts} width="auto" />}
          <Tooltip {...TOOLTIP} formatter={asText} isAnimationActive={false} />
          {series.map((one, index) => (
            <Bar
              key={one.name}
              name={one.name}
              dataKey={`values.${index}`}
              background={max !== undefined && { fill: "var(--color-sunken)", radius: 2 }}
              maxBarSize={lying ? 24 : 48}
              isAnimationActive={false}
              shape={({ x, y, width, height, originalDataIndex }: BarShapeProps) => (
                <Rectangle
                  {...{ x, y, width, height }}
                  radius={2}
                  fill={colorOf(one, rows[originalDataIndex])}
                />
              )}
            >
              {labelled && (
                <LabelList
                  position={lying ? "right" : "top"}
                  formatter={asText}
                  fill="var(--color-ink)"
                  fontSize={12}
                />
              )}
            </Bar>
          ))}
        </BarChart>
      </ResponsiveContainer>
      {series.length > 1 && <Legend series={series} />}
    </>
  );
}
