/** Pulls run as background jobs. All of the ERP is read first; only then is anything written, in one change. */
import { randomUUID } from "node:crypto";
import type { Text } from "@heatplan/common";
import { erpConnections, type PullResult } from "@heatplan/db";
import { type CheckedRows, FIELDS, type OrderRow, type RowError } from "@heatplan/intake";
import { ErpFailure, pullErp } from "@heatplan/intake/erp";
import { and, eq, isNull, lt, lte, or, type SQL } from "drizzle-orm";
import { change, type Change } from "../core/change.ts";
import { secondsFromNow } from "../core/database-clock.ts";
import type { Actor } from "../core/permissions.ts";
import type { Plant } from "../core/plant.ts";
import { applyBatch, countsOf } from "../imports/import-rows.ts";
import { type Chore, enqueue, type Task } from "../jobs/queue.ts";
import { accessOf, type StoredConnection } from "./connection.ts";

const LEASE_SECONDS = 30;
const LISTED_ERRORS = 20;

const NOTHING = { added: 0, changed: 0, unchanged: 0, closed: 0, skipped: 0, notices: [] };

const OWN_FAULT: Text = {
  en: "The pull failed inside Heatplan. The server's log has the cause.",
  zh: "导入在 Heatplan 内部出错。原因见服务器日志。",
};

export const pullTask: Task = { name: "erp-pull", lane: "background", run: pull };

/** Finds scheduled pulls, and those whose worker died. */
export const duePullsChore: Chore = {
  name: "due-erp-pulls",
  everySeconds: 15,
  async run(plant) {
    const due = await plant.db
      .select({ name: erpConnections.name })
      .from(erpConnections)
      .where(isDueAndFree(plant));
    for (const { name } of due) await enqueue(plant.db, pullTask.name, name);
  },
};

export function nextPullAt(
  plant: Plant,
  { everyMinutes }: Pick<StoredConnection, "everyMinutes">,
): Date | null {
  return everyMinutes === null ? null : new Date(plant.now().getTime() + everyMinutes * 60_000);
}

async function pull(plant: Plant, name: string, shutdown: AbortSignal): Promise<void> {
  const leaseToken = randomUUID();
  const [connection] = await plant.db
    .update(erpConnections)
    .set({ leaseToken, leaseUntil: secondsFromNow(LEASE_SECONDS) })
    .where(and(eq(erpConnections.name, name), isDueAndFree(plant)))
    .returning();
  if (!connection) return;

  const isHeld = eq(erpConnections.leaseToken, leaseToken);
  const setLease = (leaseUntil: SQL | null): Promise<unknown> =>
    plant.db.update(erpConnections).set({ leaseUntil }).where(isHeld);
  const renew = (): void => void setLease(secondsFromNow(LEASE_SECONDS)).catch(() => undefined);
  const renewal = setInterval(renew, (LEASE_SECONDS * 1000) / 3);
  try {
    const pulled = await pullErp(await accessOf(plant, connection), { stop: shutdown });
    await finish(plant, connection, isHeld, (work) => importPulled(work, name, pulled));
  } catch (error) {
    if (shutdown.aborted) return void (await setLease(null));
    if (!(error instanceof ErpFailure))
      plant.logger.error({ err: error, connection: name }, "ERP pull failed");
    const failure = error instanceof ErpFailure ? error.text : OWN_FAULT;
    await finish(plant, connection, isHeld, () => Promise.resolve({ ...NOTHING, failure }));
  } finally {
    clearInterval(renewal);
  }
}

/** Does nothing when the lease was lost: another worker took over, or the connection was edited or deleted. */
function finish(
  plant: Plant,
  connection: StoredConnection,
  isHeld: SQL,
  resultOf: (work: Change) => Promise<PullResult>,
): Promise<void> {
  const actor: Actor = { id: `erp:${connection.name}`, name: connection.name, role: "planner" };
  return change(plant, actor, async (work) => {
    const [held] = await work.tx
      .select({ name: erpConnections.name })
      .from(erpConnections)
      .where(isHeld)
      .for("update");
    if (!held) return;
    const lastResult = await resultOf(work);
    await work.tx
      .update(erpConnections)
      .set({
        lastResult,
        lastPullAt: work.at,
        lastSuccessAt: lastResult.failure ? connection.lastSuccessAt : work.at,
        dueAt: nextPullAt(plant, connection),
        leaseToken: null,
        leaseUntil: null,
      })
      .where(isHeld);
    work.touch("ERP");
  });
}

/** A line that cannot be a casting's, such as 2.5 t of scrap, is skipped and listed; it must not hold up the rest. */
async function importPulled(
  work: Change,
  source: string,
  pulled: CheckedRows<OrderRow>,
): Promise<PullResult> {
  const batch = { kind: "orderLines", ...pulled, source, isWholeBook: true } as const;
  const report = await applyBatch(work, batch, { label: source, skipsErrors: true });
  return {
    ...countsOf(report),
    notices: [...report.errors.slice(0, LISTED_ERRORS).map(skipNotice), ...report.notices],
  };
}

function skipNotice({ order = "", field = "order", text }: RowError): Text {
  const { label } = FIELDS[field];
  return {
    en: `Skipped in order ${order}, ${label.en}: ${text.en}`,
    zh: `已跳过订单 ${order} 的一行，${label.zh}：${text.zh}`,
  };
}

function isDueAndFree(plant: Plant): SQL | undefined {
  const { dueAt, leaseUntil } = erpConnections;
  return and(lte(dueAt, plant.now()), or(isNull(leaseUntil), lt(leaseUntil, secondsFromNow(0))));
}
