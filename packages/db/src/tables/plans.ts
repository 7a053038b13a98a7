/** The JSON columns here are typed by the plant package, which alone reads and writes them. */
import {
  bigint,
  boolean,
  date,
  index,
  integer,
  jsonb,
  pgTable,
  primaryKey,
  text,
  uuid,
} from "drizzle-orm/pg-core";
import { instant, version } from "./columns.ts";

/** A problem as a run saw it. Named by its hash, so runs on the same data share one. */
export const snapshots = pgTable("snapshots", {
  id: text().primaryKey(),
  json: text().notNull(),
  usedAt: instant().notNull().defaultNow(),
});

export const runs = pgTable(
  "runs",
  {
    id: uuid().primaryKey().defaultRandom(),
    status: text({ enum: ["queued", "running", "finished", "failed"] })
      .notNull()
      .default("queued"),
    snapshotId: text()
      .notNull()
      .references(() => snapshots.id),
    request: jsonb().notNull(),
    startedById: text().notNull(),
    startedBy: text().notNull(),
    /** The fencing token: only the worker that holds the current attempt may write. */
    attempt: integer().notNull().default(0),
    heartbeatAt: instant().notNull().defaultNow(),
    stopRequested: boolean().notNull().default(false),
    lastSequence: integer().notNull().default(0),
    createdAt: instant().notNull().defaultNow(),
    endedAt: instant(),
  },
  (table) => [index().on(table.status), index().on(table.snapshotId)],
);

export const runEvents = pgTable(
  "run_events",
  {
    runId: uuid()
      .notNull()
      .references(() => runs.id, { onDelete: "cascade" }),
    sequence: integer().notNull(),
    at: instant().notNull().defaultNow(),
    event: jsonb().notNull(),
  },
  (table) => [primaryKey({ columns: [table.runId, table.sequence] })],
);

/** The whole schedule of a run that starts from the forecast. Apart from `runs`, since it can be megabytes long. */
export const runSchedules = pgTable("run_schedules", {
  runId: uuid()
    .primaryKey()
    .references(() => runs.id, { onDelete: "cascade" }),
  /** The state of the plant and of its forecast that the run saw. */
  revision: bigint({ mode: "number" }).notNull(),
  date: date().notNull(),
  adoptions: integer().notNull(),
  /** Until the run ends. */
  start: text(),
  found: text(),
});

export const plans = pgTable(
  "plans",
  {
    id: uuid().primaryKey().defaultRandom(),
    /** What people call the plan. */
    number: integer().notNull().unique().generatedAlwaysAsIdentity(),
    runId: uuid()
      .unique()
      .references(() => runs.id, { onDelete: "set null" }),
    snapshotId: text()
      .notNull()
      .references(() => snapshots.id),
    date: date().notNull(),
    /** Method, seed, weights and the rest of what was asked for. */
    request: jsonb().notNull(),
    /** What the search proved, and how it ended. */
    search: jsonb().notNull(),
    /** Days, heats and pins, as edited. */
    content: jsonb().notNull(),
    /** Sums over `content`, so that lists need no snapshot. */
    totals: jsonb().notNull(),
    createdBy: text().notNull(),
    createdAt: instant().notNull().defaultNow(),
    updatedAt: instant().notNull().defaultNow(),
    version: version(),
  },
  (table) => [index().on(table.date), index().on(table.snapshotId)],
);

/** What a draft held before each edit that can still be undone. */
export const planRevisions = pgTable(
  "plan_revisions",
  {
    planId: uuid()
      .notNull()
      .references(() => plans.id, { onDelete: "cascade" }),
    version: integer().notNull(),
    content: jsonb().notNull(),
    /** The edit in words. Release 1.0.0 kept none. */
    edit: jsonb(),
  },
  (table) => [primaryKey({ columns: [table.planId, table.version] })],
);
