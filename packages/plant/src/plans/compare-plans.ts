import { addDays, compareText, required, type CalendarDate } from "@heatplan/common";
import { pourByDate } from "@heatplan/solver";
import { permit, type Actor } from "../core/permissions.ts";
import type { Plant } from "../core/plant.ts";
import { requirePlan, type PlanRecord } from "./plan-record.ts";
import { piecesByLine } from "./planned-heat.ts";
import { loadSnapshot, type Snapshot } from "./snapshots.ts";

/** A line is urgent when it must be poured within this many days of the plans' first day, or is overdue. */
export const URGENT_DAYS = 7;

export interface ComparedPlan {
  planId: string;
  urgentLines: number;
  /** Urgent lines that get at least one piece. */
  urgentLinesCovered: number;
  /** Urgent lines that get all their open pieces. */
  urgentLinesFinished: number;
}

export interface LineDifference {
  order: string;
  casting: string;
  customer: string;
  dueDate: CalendarDate;
  urgent: boolean;
  pieceKg: number;
  firstPieces: number;
  secondPieces: number;
}

export interface PlanComparison {
  first: ComparedPlan;
  second: ComparedPlan;
  /** Lines that get another number of pieces in the second plan, the earliest due first. */
  differences: LineDifference[];
}

export async function comparePlans(
  plant: Plant,
  actor: Actor,
  firstId: string,
  secondId: string,
): Promise<PlanComparison> {
  permit(actor, "PLAN");
  const first = await readSide(plant, firstId, "firstId");
  const second = await readSide(plant, secondId, "secondId");
  const urgentUntil = addDays(
    first.plan.date < second.plan.date ? first.plan.date : second.plan.date,
    URGENT_DAYS,
  );

  const differences = [...new Set([...first.pieces.keys(), ...second.pieces.keys()])]
    .map((order) => {
      const line = required(
        second.snapshot.orderById.get(order) ?? first.snapshot.orderById.get(order),
        "a planned line",
      );
      const { casting, customer, dueDate, pouredKg: pieceKg } = line;
      const pieces = {
        firstPieces: first.pieces.get(order) ?? 0,
        secondPieces: second.pieces.get(order) ?? 0,
      };
      return {
        order,
        casting,
        customer,
        dueDate,
        pieceKg,
        urgent: pourByDate(line) <= urgentUntil,
        ...pieces,
      };
    })
    .filter((line) => line.firstPieces !== line.secondPieces)
    .sort((a, b) => compareText(a.dueDate, b.dueDate) || compareText(a.order, b.order));

  return { first: coverage(first, urgentUntil), second: coverage(second, urgentUntil), differences };
}

interface Side {
  plan: PlanRecord;
  snapshot: Snapshot;
  pieces: Map<string, number>;
}

async function readSide(plant: Plant, id: string, field: string): Promise<Side> {
  const plan = await requirePlan(plant.db, id, field);
  return {
    plan,
    snapshot: await loadSnapshot(plant.db, plan.snapshotId),
    pieces: piecesByLine(plan.content.days),
  };
}

function coverage({ plan, snapshot, pieces }: Side, urgentUntil: CalendarDate): ComparedPlan {
  const urgent = snapshot.problem.orders.filter((line) => pourByDate(line) <= urgentUntil);
  return {
    planId: plan.id,
    urgentLines: urgent.length,
    urgentLinesCovered: urgent.filter((line) => pieces.has(line.id)).length,
    urgentLinesFinished: urgent.filter((line) => pieces.get(line.id) === line.quantity).length,
  };
}
