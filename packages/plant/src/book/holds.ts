/** Held promises. Each stands in the plant's schedule as a line of its own, and in no plan's problem. */
import { addDays, type CalendarDate } from "@heatplan/common";
import { promises } from "@heatplan/db";
import type { Enquiry, OrderLine } from "@heatplan/solver";
import { and, gte, ne } from "drizzle-orm";
import type { Reader } from "../core/settings.ts";

export type Hold = Omit<typeof promises.$inferSelect, "enquiry"> & { enquiry: Enquiry };

/** Those that have not expired and are held or taken over, the oldest first. */
export async function readHolds(reader: Reader, today: CalendarDate): Promise<Hold[]> {
  const rows = await reader
    .select()
    .from(promises)
    .where(and(gte(promises.expiresOn, today), ne(promises.status, "cancelled")))
    .orderBy(promises.heldAt, promises.id);
  return rows as Hold[];
}

const LINE_PREFIX = "promise:";

/** What the schedule calls a hold's line. */
export function holdLineId({ id }: Pick<Hold, "id">): string {
  return LINE_PREFIX + id;
}

export function isHoldLine(id: string): boolean {
  return id.startsWith(LINE_PREFIX);
}

/** Once its last pouring day has passed with no order, it keeps its room but no longer outranks real orders. */
export function holdLine(
  hold: Pick<Hold, "id" | "customer" | "enquiry" | "readyDate">,
  today: CalendarDate,
): OrderLine {
  const { enquiry, customer, readyDate } = hold;
  const canBeKept = addDays(today, enquiry.finishingDays ?? 0) <= readyDate;
  return {
    ...enquiry,
    id: holdLineId(hold),
    customer,
    credit: "C",
    dueDate: readyDate,
    promisedDate: canBeKept ? readyDate : undefined,
  };
}
