import { sql } from "drizzle-orm";
import {
  boolean,
  check,
  date,
  doublePrecision,
  index,
  integer,
  jsonb,
  numeric,
  pgTable,
  text,
} from "drizzle-orm/pg-core";
import { kilograms, lookupKey, version } from "./columns.ts";

/** Flasks of one type that one mold takes. */
export interface FlaskNeed {
  flask: string;
  count: number;
}

/** A casting's value that was corrected: by typing, or by a sheet of castings. */
export interface ReplacedValue {
  field: string;
  value: unknown;
  isTyped: boolean;
}

export const families = pgTable("families", {
  code: text().primaryKey(),
  name: text().notNull().default(""),
  /** Null: it follows the furnaces. */
  capacityKg: kilograms(),
  meltOrder: integer(),
  /** A lining that last held one of these families needs a wash before this one. */
  washAfter: text().array().notNull().default([]),
  version: version(),
});

/** The number of a family's colour. A family gets its row when another is next added or deleted. */
export const familyColors = pgTable("family_colors", {
  family: text()
    .primaryKey()
    .references(() => families.code, { onDelete: "cascade" }),
  color: integer().notNull(),
});

/** The grade is the key, so it is in at most one family. */
export const familyGrades = pgTable("family_grades", {
  grade: text().primaryKey(),
  family: text()
    .notNull()
    .references(() => families.code, { onDelete: "cascade" }),
});

/** In percent by weight. Null is no limit. */
export interface ElementLimit {
  element: string;
  min: number | null;
  max: number | null;
}

/** The grades that were given limits. Others are known only by the families, castings and lines that name them. */
export const grades = pgTable("grades", {
  code: text().primaryKey(),
  limits: jsonb().$type<ElementLimit[]>().notNull().default([]),
  /** Where the limits come from. */
  specification: text().notNull().default(""),
  version: version(),
});

export const flasks = pgTable("flasks", {
  code: text().primaryKey(),
  name: text().notNull().default(""),
  /** Null until the stock is counted; the flask then limits nothing. */
  available: integer(),
  holdDays: integer().notNull().default(0),
  version: version(),
});

export const furnaces = pgTable("furnaces", {
  code: text().primaryKey(),
  name: text().notNull().default(""),
  capacityKg: kilograms().notNull(),
  heatsPerDay: integer().notNull(),
  /** Null: any family. */
  families: text().array(),
  minChargeKg: kilograms(),
  /** Metal that reaches no mold. */
  reserveKg: kilograms(),
  reservePercent: doublePrecision(),
  /** A heat under the minimum charge is melted at the minimum, and the rest is pigged. */
  pigsExcess: boolean().notNull().default(false),
  /** The furnace that it can be tapped together with, and the most that the two can then pour. */
  tandemWith: text(),
  tandemKg: kilograms(),
  /** What its lining held before its first heat here. */
  lastFamily: text(),
  version: version(),
});

/** An outage (no heats), another number of heats, or a worn lining, over a period. */
export const furnaceChanges = pgTable("furnace_changes", {
  id: integer().primaryKey().generatedAlwaysAsIdentity(),
  furnace: text()
    .notNull()
    .references(() => furnaces.code, { onDelete: "cascade" }),
  from: date().notNull(),
  to: date(),
  heats: integer(),
  capacityKg: kilograms(),
  note: text().notNull().default(""),
  /** The ERP connection that keeps it; null where a person entered it. */
  source: text(),
});

export const customers = pgTable(
  "customers",
  {
    code: text().primaryKey(),
    name: text().notNull().default(""),
    credit: text({ enum: ["A", "B", "C", "D", "E"] })
      .notNull()
      .default("C"),
    version: version(),
  },
  (table) => [index("customers_code_key").on(lookupKey(table.code))],
);

/** An ERP names a casting without its grade, weight or molds per day; its lines wait until those are given. */
export const castings = pgTable(
  "castings",
  {
    code: text().primaryKey(),
    name: text().notNull().default(""),
    grade: text(),
    netKg: kilograms(),
    pouredKg: kilograms(),
    /** The poured weight was worked out from the net weight and a yield. */
    pouredEstimated: boolean().notNull().default(false),
    moldsPerDay: integer(),
    cavities: integer().notNull().default(1),
    finishingDays: integer().notNull().default(0),
    /** For the pour sheet, in the plant's own words and unit. */
    pourTemperature: text().notNull().default(""),
    notes: text().notNull().default(""),
    flasks: jsonb().$type<FlaskNeed[]>().notNull().default([]),
    /** Castings with the same one share its molds a day. Null: its own. */
    pattern: text(),
    moldingArea: text(),
    /** Crew hours for one mold. */
    moldHours: doublePrecision(),
    /** In place of the plant's. */
    leadDays: integer(),
    /** The share of its pieces that is expected to be scrap. */
    scrapAllowance: numeric({ precision: 5, scale: 4, mode: "number" }).notNull().default(0),
    replacedValues: jsonb().$type<ReplacedValue[]>().notNull().default([]),
    version: version(),
  },
  (table) => [
    index("castings_code_key").on(lookupKey(table.code)),
    index().on(table.grade),
    index("castings_with_allowance")
      .on(table.code)
      .where(sql`${table.scrapAllowance} > 0`),
    check("castings_poured_covers_net", sql`${table.pouredKg} >= ${table.netKg}`),
  ],
);
