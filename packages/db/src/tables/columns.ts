import type { HasDefault, NotNull } from "drizzle-orm";
import { integer, numeric, timestamp } from "drizzle-orm/pg-core";
import type {
  PgIntegerBuilderInitial,
  PgNumericNumberBuilderInitial,
  PgTimestampBuilderInitial,
} from "drizzle-orm/pg-core";

/** Kilograms, exact to the gram. */
export function kilograms(): PgNumericNumberBuilderInitial<""> {
  return numeric({ precision: 12, scale: 3, mode: "number" });
}

export function instant(): PgTimestampBuilderInitial<""> {
  return timestamp({ withTimezone: true, precision: 3, mode: "date" });
}

/** Counts a record's edits, so that an edit made from a stale copy is noticed. */
export function version(): HasDefault<NotNull<PgIntegerBuilderInitial<"">>> {
  return integer().notNull().default(1);
}
