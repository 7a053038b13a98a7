import { addDays, seededRandom, sumBy, type Random } from "@heatplan/common";
import {
  castings,
  customers,
  families,
  familyGrades,
  flasks,
  furnaces,
  grades,
  heatItems,
  heats,
  orderLines,
  settings,
  type Transaction,
} from "@heatplan/db";
import { DEFAULT_WEIGHTS, isWorkingDay } from "@heatplan/solver";
import { inArray, sql } from "drizzle-orm";
import { openBook } from "../book/open-book.ts";
import { change } from "../core/change.ts";
import { SYSTEM, type Actor } from "../core/permissions.ts";
import type { Plant } from "../core/plant.ts";
import { readSettings } from "../core/settings.ts";
import { writeRows } from "../core/write-rows.ts";
import { updatePolicy } from "../policy/policy.ts";
import { ALLOY_GROUPS, FLASKS } from "./catalogue.ts";
import { planDay, reportHeats } from "./history.ts";
import { DEMO_GRADES } from "./limits.ts";
import {
  makeCastings,
  makeCustomers,
  orderDesk,
  USUAL_LINE_KG,
  type NewCasting,
  type NewCustomer,
  type NewLine,
} from "./make-records.ts";
import { addMelting } from "./melting.ts";
import { addMolding } from "./molding.ts";

export interface DemoOptions {
  seed?: number;
  /** Calendar days of released and reported heats before today. */
  historyDays?: number;
}

const DEMO_MANAGER: Actor = { id: "demo-manager", name: "Demo manager", role: "manager" };
const FIRST_WEIGHTS = { urgency: 0.4, credit: 0.4, load: 0.2 };
const CASTINGS = 700;
const OPEN_LINES = 600;
/** The history works from a short book in the common alloys. Today's longer orders and rarer alloys come in at its end. */
const HISTORY_BOOK_KG = 120_000;
const RARE_LINES = 110;
const COMMON_SHARE = 8;
const ANALYSED_EVERY_DAYS = 16;
const UNREPORTED_HEATS = 2;

/** Fills an empty plant with a made-up foundry dated from today, wholly or not at all. Any other plant is left alone. */
export async function loadDemo(
  plant: Plant,
  { seed = 1, historyDays = 91 }: DemoOptions = {},
): Promise<void> {
  await change(plant, SYSTEM, async ({ tx, touch }) => {
    for (const table of [families, furnaces, castings, customers, flasks]) {
      if ((await tx.$count(table)) > 0) return;
    }
    // The plant's own actions run inside this transaction, on a clock that is set back.
    await buildDemo({ ...plant, db: withoutSavepoints(tx) }, seededRandom(seed), historyDays);
    touch("SETTINGS", "MASTER_DATA", "ORDERS", "PLANS", "HEATS");
  });
}

/** Rows that are locked and rewritten under hundreds of savepoints are slow to read, and any failure undoes all. */
function withoutSavepoints(tx: Transaction): Transaction {
  const flat = Object.create(tx) as Transaction;
  flat.transaction = (work) => work(flat);
  return flat;
}

async function buildDemo(plant: Plant, random: Random, historyDays: number): Promise<void> {
  const allCastings = makeCastings(random, CASTINGS);
  const allCustomers = makeCustomers(random);
  await insertMasterData(plant, allCastings, allCustomers);
  const { today, workingDays } = await readSettings(plant);

  const commonGrades = new Set(
    ALLOY_GROUPS.flat().flatMap(({ share, grades }) => (share >= COMMON_SHARE ? grades : [])),
  );
  const common = allCastings.filter(({ grade }) => commonGrades.has(grade ?? ""));
  const rare = allCastings.filter(({ grade }) => !commonGrades.has(grade ?? ""));
  const desk = orderDesk(random, allCustomers);
  await addLines(
    plant,
    desk.take(HISTORY_BOOK_KG / USUAL_LINE_KG, common, addDays(today, -historyDays), [6, 28]),
  );

  const daysBack = Array.from({ length: historyDays }, (_, day) => historyDays - day).filter((back) =>
    isWorkingDay({ workingDays }, addDays(today, -back)),
  );
  for (const [index, back] of daysBack.entries()) {
    const then = { ...plant, now: () => new Date(plant.now().getTime() - back * 86_400_000) };
    if (index === Math.floor(daysBack.length / 3)) await adoptDefaultWeights(then);
    // Nothing else tells PostgreSQL that the tables grow inside a transaction, and it would go on planning for empty ones.
    if (index % ANALYSED_EVERY_DAYS === 3)
      await plant.db.execute(sql`analyze ${orderLines}, ${heats}, ${heatItems}, ${castings}, ${customers}`);
    const book = await openBook(then);
    await planDay(then, book);
    await reportHeats(then, random, index === daysBack.length - 1 ? UNREPORTED_HEATS : 0);
    const missingKg = HISTORY_BOOK_KG - sumBy(book.problem.orders, (line) => line.pouredKg * line.quantity);
    await addLines(
      then,
      desk.take(Math.round(missingKg / USUAL_LINE_KG), common, book.settings.today, [16, 35]),
    );
  }
  await adoptDefaultWeights(plant);

  const rareLines = desk.take(RARE_LINES, rare, today, [14, 75]);
  await addLines(plant, rareLines);
  await addLines(
    plant,
    desk.take(OPEN_LINES - (await openBook(plant)).lines.length, common, today, [12, 75]),
  );
  await addLooseEnds(plant, rareLines, (from) => desk.take(from.length, from, today, [30, 60]));
  await addMelting(plant, today);
  await addMolding(plant);
}

async function insertMasterData(
  { db }: Plant,
  allCastings: NewCasting[],
  allCustomers: NewCustomer[],
): Promise<void> {
  const allFamilies = ALLOY_GROUPS.flatMap((group, rank) =>
    group.map((family) => ({ ...family, meltOrder: rank + 1 })),
  );
  await db
    .update(settings)
    .set({ name: "Demo Foundry", isDemo: true, goal: "on-time", weights: FIRST_WEIGHTS });
  await db.insert(families).values(allFamilies);
  await db
    .insert(familyGrades)
    .values(allFamilies.flatMap(({ code, grades }) => grades.map((grade) => ({ grade, family: code }))));
  await db.insert(grades).values(DEMO_GRADES);
  await db.insert(flasks).values(FLASKS);
  await db.insert(furnaces).values(
    [1, 2].map((number) => ({
      code: `IF${number}`,
      name: `Induction furnace ${number}`,
      capacityKg: 4000,
      heatsPerDay: 2,
      reservePercent: 3,
      reserveKg: 40,
    })),
  );
  await db.insert(customers).values(allCustomers);
  await db.insert(castings).values(allCastings);
}

function addLines(plant: Plant, lines: NewLine[]): Promise<void> {
  return change(plant, SYSTEM, async ({ tx, touch }) => {
    await writeRows(tx, orderLines, lines);
    touch("ORDERS");
  });
}

async function adoptDefaultWeights(plant: Plant): Promise<void> {
  const { version } = await readSettings(plant);
  await updatePolicy(plant, DEMO_MANAGER, { version, weights: DEFAULT_WEIGHTS });
}

/** What a planner finds on any morning: held lines, castings without data, a grade in no family. */
async function addLooseEnds(
  plant: Plant,
  lines: NewLine[],
  linesFor: (from: NewCasting[]) => NewLine[],
): Promise<void> {
  const held = lines.slice(0, 3).map((line) => line.id);
  await plant.db.update(orderLines).set({ status: "held" }).where(inArray(orderLines.id, held));
  const newCastings: NewCasting[] = [
    { code: "VB-2001", name: "Valve body" },
    { code: "IM-2002", name: "Impeller" },
    {
      code: "PC-2003",
      name: "Pump casing",
      grade: "CK20",
      pouredKg: 410,
      moldsPerDay: 2,
      flasks: [{ flask: "L", count: 1 }],
    },
  ];
  await plant.db.insert(castings).values(newCastings);
  await addLines(
    plant,
    newCastings.flatMap((casting) => linesFor([casting])),
  );
}
