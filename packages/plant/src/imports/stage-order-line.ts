/** What one row does to its order line, and to the casting and the customer that it names. */
import { quote } from "@heatplan/common";
import {
  badValue,
  codeKey,
  type OrderRow,
  pouredCoversNet,
  type RowError,
  unnumberedId,
} from "@heatplan/intake";
import { rowReader } from "../core/plain-fields.ts";
import { findReplaced } from "../master-data/replaced-values.ts";
import { hasHeats, NO_COUNTS } from "../book/line-counts.ts";
import { LINE_FIELDS, type PlainLine } from "../orders/line-fields.ts";
import { blankLine } from "../orders/new-lines.ts";
import { castingOrNew, stageCasting, stageCustomer } from "./stage-master-data.ts";
import { stageCounts } from "./stage-counts.ts";
import { stageOwnData } from "./stage-own-data.ts";
import { NO_CUSTOMER, type Staging, remark, type StoredCasting, type StoredLine } from "./staging.ts";
import { REMARKS } from "./remarks.ts";
import { isLive } from "./stored-line.ts";

const plainValuesOf = rowReader<PlainLine, OrderRow>(LINE_FIELDS);

export function stageOrderLine(
  staging: Staging,
  row: OrderRow,
  source: string,
  before: StoredLine | undefined,
): RowError | undefined {
  const error =
    (before ? castingIsFixed(row, before) : idIsTaken(staging, row, source)) ?? stageCastingOf(staging, row);
  if (error) return error;

  const customer = row.customer ?? before?.customer ?? NO_CUSTOMER;
  stageCustomer(staging, namesCustomer(row) ? row : { ...row, customer });
  const casting = castingOrNew(staging, row.casting);
  const id = before?.id ?? freeId(staging, row);
  const naming = {
    id,
    source,
    lineKey: row.key ?? (row.line === undefined ? (before?.source === source ? before.lineKey : id) : row.id),
    orderNumber: before && keepsOrder(row, before) ? before.orderNumber : row.order,
    customer: staging.customers.find(customer)?.code ?? customer,
    casting: casting.code,
  };
  const known = before ? forCasting(staging, before, casting.code) : blankLine(naming);
  const hasMoved = before !== undefined && row.line === undefined && row.dueDate !== before.dueDate;
  const ownData = stageOwnData(staging, row, casting, known);
  const counts = stageCounts(staging, row, known);
  // Spreading these into one object would take longer than all the rest of an import's planning.
  const named = Object.assign(before ? { ...known } : known, naming, plainValuesOf(row));
  const line = staging.lines.put(
    Object.assign(named, ownData, counts, {
      status: statusAfter(row, known),
      formerDueDate: hasMoved ? known.dueDate : known.formerDueDate,
      leftBookAt: null,
      wasHeld: false,
      priorityOverride: (staging.maySetPolicy ? row.priority : undefined) ?? known.priorityOverride,
    }),
    row.row,
  );
  remarkOnLine(staging, row, line, casting);
  if (hasMoved && hasHeats(known)) remark(staging, REMARKS.movedWithHeats, id);
  return undefined;
}

function namesCustomer(row: OrderRow): row is OrderRow & { customer: string } {
  return row.customer !== undefined;
}

/** A hold reason puts a line on hold. Only a planner lifts that. */
function statusAfter({ holdReason }: OrderRow, { status, wasHeld }: StoredLine): StoredLine["status"] {
  if (status === "cancelled") return status;
  return holdReason || status === "held" || (status === "closed" && wasHeld) ? "held" : "active";
}

/** What was known of a line's former casting says nothing of another. */
function forCasting(staging: Staging, line: StoredLine, casting: string): StoredLine {
  if (line.casting === casting) return line;
  remark(staging, REMARKS.castingReplaced, line.id);
  return { ...line, ...NO_COUNTS, grade: null, pouredKg: null, statedGrade: null, statedPouredKg: null };
}

/** A row may give the line's id as its order. But SO-1-1 is also what ERPNext calls SO-1 once it is amended. */
function keepsOrder({ order, formerOrders }: OrderRow, { id, orderNumber }: StoredLine): boolean {
  return codeKey(order) === codeKey(orderNumber) || (codeKey(order) === codeKey(id) && !formerOrders);
}

/**
 * One pattern is often poured in several grades, so a row fills in its casting's grade and weight where they are
 * missing, and never changes them for the casting's other lines.
 */
function stageCastingOf(staging: Staging, row: OrderRow): RowError | undefined {
  const known = castingOrNew(staging, row.casting);
  const isOwnWeight = row.pouredKg !== undefined && row.pouredKg !== known.pouredKg;
  const isOutdated = findReplaced(known, "pouredKg", row.pouredKg) !== undefined;
  const keepsWeights =
    known.pouredKg !== null && !known.pouredEstimated && isOwnWeight && !row.isPouredEstimated;
  const tooLight =
    keepsWeights && !isOutdated
      ? pouredCoversNet({ ...row, netKg: row.netKg ?? known.netKg ?? undefined })
      : undefined;
  if (tooLight) return tooLight;
  const grade = known.grade ?? row.grade;
  const graded = grade === row.grade ? row : { ...row, grade };
  const given = keepsWeights ? { ...graded, pouredKg: undefined, netKg: undefined } : graded;
  return stageCasting(staging, given, () => true);
}

function freeId({ lines }: Staging, row: OrderRow): string {
  if (!lines.find(row.id)) return row.id;
  const stem = row.line === undefined ? row.order : row.id;
  let position = 2;
  while (lines.find(unnumberedId(stem, position))) position += 1;
  return unnumberedId(stem, position);
}

function idIsTaken({ lines }: Staging, row: OrderRow, source: string): RowError | undefined {
  const holder = lines.find(row.id);
  if (!holder || holder.source === source) return undefined;
  return badValue(row.row, "order", row.id, {
    en: `is a line that came from ${quote(holder.source)}. Change it there, or leave this row out.`,
    zh: `是来自 ${quote(holder.source)} 的订单行。请在该来源中修改，或删除本行。`,
  });
}

function castingIsFixed(row: OrderRow, line: StoredLine): RowError | undefined {
  if (!hasHeats(line) || codeKey(row.casting) === codeKey(line.casting)) return undefined;
  return badValue(row.row, "casting", row.casting, {
    en: `cannot replace ${quote(line.casting)}, which is already poured or released for this line. Give the new casting a line of its own.`,
    zh: `不能替换 ${quote(line.casting)}：此订单行已有该铸件浇注或下达。请为新铸件另建一行。`,
  });
}

function remarkOnLine(staging: Staging, row: OrderRow, line: StoredLine, casting: StoredCasting): void {
  if (row.priority !== undefined && row.priority !== line.priorityOverride)
    remark(staging, REMARKS.priorityKept, line.id);
  if (line.status !== (row.holdReason ? "held" : "active")) remark(staging, REMARKS.statusKept, line.id);
  if (
    line.releasedPieces > 0 &&
    line.orderedPieces + line.returnedPieces < line.goodPieces + line.releasedPieces
  ) {
    remark(staging, REMARKS.fewerThanMade, line.id);
  }
  const grade = line.grade ?? casting.grade;
  if (isLive(line) && grade !== null && !staging.familyOfGrade.has(grade))
    remark(staging, REMARKS.gradeInNoFamily, grade);
}
