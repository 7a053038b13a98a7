/** A second pattern doubles the molds a day of all that is made from it, held promises included. */
import { quote } from "@heatplan/common";
import { castings, promises } from "@heatplan/db";
import { patternOf, type Enquiry } from "@heatplan/solver";
import { eq, sql } from "drizzle-orm";
import type { Line } from "../book/lines.ts";
import type { Book } from "../book/open-book.ts";
import { fields } from "../core/fields.ts";
import { refuse } from "../core/refusal.ts";
import { CASTING, updateRecord } from "../master-data/records.ts";
import { withReplacedValues } from "../master-data/replaced-values.ts";
import type { ChangeOf } from "./changes.ts";
import type { Step } from "./shop-changes.ts";

function doubled(moldsPerDay: number): number {
  return Math.min(2 * moldsPerDay, fields.count.maxValue ?? Infinity);
}

function patternOfLine({ pattern, casting }: Line): string {
  return pattern ?? casting;
}

/** The pattern that goes by this code, or else that of the casting which does. */
export function patternNamed({ lines }: Book, code: string): string {
  const isNamed = (other: string): boolean => other.toLowerCase() === code.toLowerCase();
  const line =
    lines.find((one) => isNamed(patternOfLine(one))) ?? lines.find(({ casting }) => isNamed(casting));
  if (line) return patternOfLine(line);
  const text = {
    en: `No open line is made from ${quote(code)}. Give the pattern or the casting of an open line.`,
    zh: `没有未结订单行使用 ${quote(code)}。请填写某个未结订单行的模样或铸件。`,
  };
  return refuse("NOT_FOUND", text, "pattern");
}

export function withSecondPattern(enquiry: Enquiry, pattern: string): Enquiry {
  return patternOf(enquiry) === pattern ? { ...enquiry, moldsPerDay: doubled(enquiry.moldsPerDay) } : enquiry;
}

export function secondPattern(book: Book, change: ChangeOf<"pattern">): Step {
  const pattern = patternNamed(book, change.pattern);
  const lines = book.lines.map((line) =>
    patternOfLine(line) === pattern && line.moldsPerDay
      ? { ...line, moldsPerDay: doubled(line.moldsPerDay) }
      : line,
  );
  const holds = book.holds.map((hold) => ({ ...hold, enquiry: withSecondPattern(hold.enquiry, pattern) }));
  return {
    records: { lines, holds },
    async write(work) {
      const sharing = sql`coalesce(${castings.pattern}, ${castings.code}) = ${pattern}`;
      for (const before of await work.tx.select().from(castings).where(sharing)) {
        if (before.moldsPerDay === null) continue;
        const after = { ...before, moldsPerDay: doubled(before.moldsPerDay) };
        await updateRecord(work, CASTING, before, withReplacedValues(before, after, true));
      }
      for (const { id, enquiry } of holds.filter((hold) => patternOf(hold.enquiry) === pattern)) {
        await work.tx.update(promises).set({ enquiry }).where(eq(promises.id, id));
      }
    },
  };
}
