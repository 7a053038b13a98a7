/** The measurements of `npm run time-import`. */
import { setTimeout as sleep } from "node:timers/promises";
import { openBook } from "../../packages/plant/src/book/open-book.ts";
import { problemOf } from "../../packages/plant/src/book/problem-of.ts";
import { rank } from "../../packages/plant/src/book/ranked-problem.ts";
import { storeSnapshot } from "../../packages/plant/src/plans/snapshots.ts";
import { storePlan } from "../../packages/plant/src/plans/store-plan.ts";
import { requestOf } from "../../packages/plant/src/runs/run-request.ts";
import { mutate } from "../support/runs.ts";
import { addHistory } from "./history.ts";
import { percentile } from "./measure.ts";
import { waitForForecast } from "./scenarios.ts";

const PREVIEW = "query ($upload: ID!) { importPreview(input: { upload: $upload }) { report { added } } }";
const PUSHES = 60;
const DRAFTS = 150;
const IDLE_MS = 10_000;

/** Every line has a casting of its own, which is the most that an import can have to write. */
function sheetOf(lines: number, year = 2030): string {
  const rows = Array.from({ length: lines }, (_, n) => {
    const dueDate = `${year}-0${1 + (n % 9)}-1${n % 10}`;
    return [
      `BIG-${n}`,
      `C${n % 500}`,
      `PART-${n}`,
      `G${n % 150}`,
      10.5 + (n % 900),
      1 + (n % 12),
      3,
      dueDate,
      "M",
    ];
  });
  return ["order,customer,casting,grade,poured kg,quantity,molds per day,due date,flask", ...rows].join("\n");
}

async function send(planner, body: string): Promise<string> {
  return (await (await planner.fetch("/uploads/sheets", { method: "POST", body })).json()).id;
}

async function commit(planner, upload: string) {
  return (await mutate(planner, "importCommit", { upload }, "report { added changed unchanged }")).report;
}

/** Does `other` over and over during the work. It gives the milliseconds that it had to wait. */
async function timed(step: string, work, other: () => Promise<number>, pauseMs: number) {
  const start = performance.now();
  let end;
  const result = work().finally(() => (end = performance.now()));
  result.catch(() => undefined);
  const waits = [];
  while (end === undefined) {
    waits.push(await other());
    await sleep(pauseMs);
  }
  const seconds = ((end - start) / 1000).toFixed(1);
  const longest = Math.round(Math.max(...waits));
  console.log(
    `${step}: ${seconds} s, longest of ${waits.length} waits ${longest} ms`,
    JSON.stringify(await result),
  );
  return result;
}

async function millisecondsOf(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** The waits are those of a small query. */
export async function timeSheet(planner, lines: number): Promise<void> {
  const ask = () => millisecondsOf(() => planner.query("{ plant { today } }"));
  const body = sheetOf(lines);
  const upload = await timed("upload", () => send(planner, body), ask, 20);
  await timed("preview", () => planner.query(PREVIEW, { upload }), ask, 20);
  await timed("import", () => commit(planner, upload), ask, 20);
  await timed("import again", () => commit(planner, upload), ask, 20);
}

/** The waits are those of releasing a heat and withdrawing it. Its line is among those that each import changes. */
export async function timeReleases({ plant, planner }, lines: number): Promise<void> {
  const { line, drafts } = await storeDrafts(plant);
  const release = async () => {
    const planId = drafts.pop();
    const releasing = await millisecondsOf(() => mutate(planner, "planRelease", { planId }));
    const [{ number }] = await plant.db.execute("select max(number) as number from heats");
    return Math.max(
      releasing,
      await millisecondsOf(() => mutate(planner, "heatWithdraw", { number, reason: "Timed" })),
    );
  };
  await waitForForecast({ service: planner });
  await timed("no import", () => sleep(IDLE_MS, "idle"), release, 1000);
  for (const [step, year] of [
    ["import of new lines", 2030],
    ["import that changes every line", 2031],
  ] as const) {
    const ownRow = [
      line.id,
      line.customer,
      line.casting,
      "",
      "",
      line.orderedPieces,
      "",
      `${year}-01-01`,
      "",
    ];
    const upload = await send(planner, `${sheetOf(lines - 1, year)}\n${ownRow.join()}`);
    await timed(step, () => commit(planner, upload), release, 1000);
  }
}

/** Drafts that each pour one piece of the same line. */
async function storeDrafts(plant) {
  const book = await openBook(plant);
  const request = requestOf(book, { days: 1 });
  const problem = problemOf(book, request.date);
  const line = book.lines.find(
    ({ id, family, leadDays }) => family && !leadDays && problem.orders.some((order) => order.id === id),
  );
  await plant.db.execute("update furnaces set min_charge_kg = null, families = null");
  const furnace = book.furnaces.toSorted((a, b) => b.capacityKg - a.capacityKg)[0].code;
  const item = { order: line.id, pieces: 1, molding: [{ date: request.date, molds: 1 }] };
  const heats = [{ family: line.family, furnace, items: [item] }];
  const draft = {
    runId: null,
    snapshotId: await storeSnapshot(plant.db, problem, book.lines),
    request,
    search: { seconds: 0 },
    content: { days: [{ date: request.date, heats }], pinnedLines: [], excluded: [] },
    createdBy: "Timer",
    createdAt: plant.now(),
  };
  const ranked = rank(problem);
  const drafts = [];
  while (drafts.length < DRAFTS) drafts.push(await storePlan(plant.db, ranked, draft));
  return { line, drafts };
}

/** Pushes that add a line and pushes that change one, by turns, before and after the plant is given a past. */
export async function timeHistory({ plant, planner }, finishedLines: number): Promise<void> {
  const [{ customer, casting }] = (await openBook(plant)).lines;
  let pushed = 0;
  const medianPush = async () => {
    const times = [];
    for (const end = pushed + PUSHES; pushed < end; pushed += 1) {
      const row = { order: `PUSHED-${Math.floor(pushed / 2)}`, line: "10", quantity: 1 + (pushed % 2) };
      const rows = [{ ...row, customer, casting, dueDate: "2030-01-01" }];
      times.push(await millisecondsOf(() => mutate(planner, "orderLinesUpsert", { rows, source: "erp" })));
    }
    return percentile(times, 0.5);
  };
  // The first round only warms the server up, which would otherwise count against the young plant.
  await medianPush();
  const young = await medianPush();
  const { heats } = await addHistory({ plant }, finishedLines);
  const old = await medianPush();
  console.log(
    `one pushed line, median of ${PUSHES}: ${Math.round(young)} ms in the demo, ${Math.round(old)} ms with ` +
      `${finishedLines} finished lines and ${heats} heats: ${(old / young).toFixed(1)} times`,
  );
}
