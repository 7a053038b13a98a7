import { compareText } from "@heatplan/common";
import { castings, customers, familyGrades, orderLines, type FlaskNeed } from "@heatplan/db";
import type { CreditGrade } from "@heatplan/solver";
import { eq, getTableColumns, sql, type SQL } from "drizzle-orm";
import { readRows } from "../core/read-rows.ts";
import type { Reader } from "../core/settings.ts";

/** An order line with its customer's and casting's data. `grade` and `pouredKg` are its own, else its casting's. */
export type Line = typeof orderLines.$inferSelect & {
  customerName: string;
  credit: CreditGrade;
  castingName: string;
  family: string | null;
  /** Set only where the line differs from its casting. */
  ownGrade: string | null;
  ownPouredKg: number | null;
  pouredEstimated: boolean;
  moldsPerDay: number | null;
  cavities: number;
  finishingDays: number;
  pattern: string | null;
  moldingArea: string | null;
  moldHours: number | null;
  leadDays: number | null;
  scrapAllowance: number;
  flasks: FlaskNeed[];
};

export type CompleteLine = Line & { grade: string; pouredKg: number; moldsPerDay: number };

/** Why no plan can hold a line until someone acts. */
export type Obstacle = "held" | "needs-casting-data" | "grade-in-no-family";

const grade = sql<string | null>`coalesce(${orderLines.grade}, ${castings.grade})`;

/** Lines in the order of their ids, whatever the database's collation. `where` may use the order line, customer and casting tables. */
export async function readLines(reader: Reader, where: SQL | undefined): Promise<Line[]> {
  const query = reader
    .select({
      ...getTableColumns(orderLines),
      customerName: customers.name,
      credit: customers.credit,
      castingName: castings.name,
      grade,
      family: familyGrades.family,
      ownGrade: orderLines.grade,
      ownPouredKg: orderLines.pouredKg,
      pouredKg: sql<number | null>`coalesce(${orderLines.pouredKg}, ${castings.pouredKg})::float8`,
      pouredEstimated: sql<boolean>`${orderLines.pouredKg} is null and ${castings.pouredEstimated}`,
      moldsPerDay: castings.moldsPerDay,
      cavities: castings.cavities,
      finishingDays: castings.finishingDays,
      pattern: castings.pattern,
      moldingArea: castings.moldingArea,
      moldHours: castings.moldHours,
      leadDays: castings.leadDays,
      scrapAllowance: castings.scrapAllowance,
      flasks: castings.flasks,
    })
    .from(orderLines)
    .innerJoin(customers, eq(customers.code, orderLines.customer))
    .innerJoin(castings, eq(castings.code, orderLines.casting))
    .leftJoin(familyGrades, eq(familyGrades.grade, grade))
    .where(where);
  return (await readRows(reader, query)).sort((a, b) => compareText(a.id, b.id));
}

export function hasCastingData(line: Line): line is CompleteLine {
  return line.grade !== null && line.pouredKg !== null && line.moldsPerDay !== null;
}

export function obstacleOf(line: Line): Obstacle | null {
  if (line.status === "held") return "held";
  if (!hasCastingData(line)) return "needs-casting-data";
  return line.family === null ? "grade-in-no-family" : null;
}
