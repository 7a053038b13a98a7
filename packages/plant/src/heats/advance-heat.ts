/** The one way in which a released heat changes. It keeps its lines, the feed and the audit log in step with it. */
import { heats } from "@heatplan/db";
import { eq } from "drizzle-orm";
import type { AuditAction } from "../core/audit.ts";
import type { Change } from "../core/change.ts";
import { writeHeatEvents, type HeatEventKind } from "./feed.ts";
import { requireHeat, type Heat, type HeatStatus } from "./heat.ts";
import { recountLines } from "./recount-lines.ts";

type Step = Exclude<HeatEventKind, "released">;

const STEPS: Record<Step, { status: HeatStatus; action: AuditAction }> = {
  withdrawn: { status: "withdrawn", action: "withdraw" },
  reported: { status: "poured", action: "report" },
  corrected: { status: "poured", action: "correct" },
  reopened: { status: "released", action: "correct" },
};

/** Write new counts to the heat's items first; `before` is the heat as it was read ahead of that. */
export async function advanceHeat(
  change: Change,
  before: Heat,
  step: Step,
  reason?: string | null,
): Promise<Heat> {
  const { tx, actor, at } = change;
  const { status, action } = STEPS[step];
  const closing =
    status === "released" ? { closedBy: null, closedAt: null } : { closedBy: actor.name, closedAt: at };
  await tx
    .update(heats)
    .set({
      status,
      version: before.version + 1,
      withdrawnReason: step === "withdrawn" ? reason : null,
      ...(status !== before.status && closing),
    })
    .where(eq(heats.number, before.number));
  await recountLines(tx, [before.number]);

  const after = await requireHeat(tx, before.number);
  await writeHeatEvents(change, [{ kind: step, before, after, reason }]);
  change.audit({
    subject: "heat",
    key: String(before.number),
    action,
    before: { status: before.status, actuals: countsThatDiffer(before, after) },
    after: { status, actuals: countsThatDiffer(after, before), reason: reason || undefined },
  });
  change.touch("HEATS", "ORDERS");
  return after;
}

function countsThatDiffer(heat: Heat, other: Heat): object[] | undefined {
  if (heat.status !== "poured") return undefined;
  return heat.items
    .filter(({ goodPieces, scrapPieces }, index) => {
      const twin = other.items[index];
      return goodPieces !== twin?.goodPieces || scrapPieces !== twin.scrapPieces;
    })
    .map(({ orderLine, goodPieces, scrapPieces }) => ({ orderLine, goodPieces, scrapPieces }));
}
