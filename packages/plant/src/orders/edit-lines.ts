import { type CalendarDate, quote, required } from "@heatplan/common";
import { lookupKey, orderLines } from "@heatplan/db";
import { and, eq, or, sql } from "drizzle-orm";
import { z } from "zod";
import { readLines, type Line } from "../book/lines.ts";
import { change, type Change } from "../core/change.ts";
import { fields } from "../core/fields.ts";
import { permit, type Actor } from "../core/permissions.ts";
import { typedShape } from "../core/plain-fields.ts";
import type { Plant } from "../core/plant.ts";
import { refuse, refuseMissing, requireVersion } from "../core/refusal.ts";
import { readSettings } from "../core/settings.ts";
import { validate } from "../core/validate.ts";
import { recountRegraded } from "./recount.ts";
import { requirePouredCoversNet } from "../master-data/castings.ts";
import { gradeSpeller } from "../book/grade-speller.ts";
import {
  CASTING,
  CUSTOMER,
  edited,
  findRecord,
  insertRecord,
  requireRecord,
  type Unchecked,
} from "../master-data/records.ts";
import { respellCasting, respellCustomer, respellGrade } from "../master-data/respell.ts";
import { balanceStock } from "../stock/balance-stock.ts";
import { type Counts, countsOfLine, deliveredPiecesOf, donePieces, restate } from "../book/line-counts.ts";
import { LINE_FIELDS } from "./line-fields.ts";
import { blankLine, PLANT_SOURCE, welcomeLines } from "./new-lines.ts";

type Row = typeof orderLines.$inferSelect;

const details = z.object({
  ...z.object(typedShape(LINE_FIELDS)).partial().shape,
  orderNumber: fields.code.optional(),
  customer: fields.code,
  casting: fields.code,
  dueDate: fields.date,
  orderedPieces: fields.count.min(1),
  grade: fields.code.nullish(),
  pouredKg: fields.kg.nullish(),
});
const lineKey = z.object({ id: z.string().regex(/^\P{Cc}+$/u), version: z.int() });
const newLine = details.extend({ id: fields.code });
const lineEdit = details
  .extend({ deliveredPieces: fields.count, returnedPieces: fields.count })
  .partial()
  .extend(lineKey.shape);
const statusChange = lineKey.extend({ reason: fields.text.nullish() });
const override = lineKey.extend({ priority: z.number().min(0).max(1).nullish() });

type Details = z.output<typeof details>;
type LineKey = z.output<typeof lineKey>;

/** An unknown customer or casting is added; the line then waits for the casting's data. */
export async function createOrderLine(
  plant: Plant,
  actor: Actor,
  raw: Unchecked<typeof newLine>,
): Promise<Line> {
  permit(actor, "EDIT_ORDERS");
  const { id, ...input } = validate(newLine, raw);
  return change(plant, actor, async (work) => {
    await requireFreeId(work, id);
    const given = await joinToMasterData(work, input);
    const { customer, casting, orderNumber = id } = given;
    const line = edited(
      blankLine({ id, source: PLANT_SOURCE, lineKey: id, orderNumber, customer, casting }),
      given,
    );
    requirePourNotTooSoon(line);
    await work.tx.insert(orderLines).values(line);
    work.audit({ subject: "orderLine", key: id, action: "create", after: { ...given, id, orderNumber } });
    await balanceStock(work, { lines: [line] });
    await welcomeLines(work, [line]);
    return written(work, id);
  });
}

export async function updateOrderLine(
  plant: Plant,
  actor: Actor,
  raw: Unchecked<typeof lineEdit>,
): Promise<Line> {
  permit(actor, "EDIT_ORDERS");
  const { id, version, deliveredPieces, returnedPieces, ...input } = validate(lineEdit, raw);
  return editLine(plant, actor, { id, version }, async (work, stored) => {
    const before = await respellRetyped(work, stored, input);
    const { orderNumber, customer, casting, dueDate, orderedPieces, grade, pouredKg } = edited(before, input);
    const after = await joinToMasterData(work, {
      ...input,
      ...{ orderNumber, customer, casting, dueDate, orderedPieces, grade, pouredKg },
    });
    if (input.notBefore || input.pourOn) requirePourNotTooSoon(edited(before, input));
    if (after.casting !== before.casting) requireNoHeats(before);
    if (orderedPieces < before.orderedPieces) requireCoversMadePieces(before, orderedPieces);
    if (deliveredPieces === undefined && returnedPieces === undefined) return after;
    const { today } = await readSettings(plant, work.tx);
    return { ...after, ...typedCounts(before, { orderedPieces, deliveredPieces, returnedPieces }, today) };
  });
}

/** Holds, cancels or resumes a line. Its released heats stay as they are. */
export async function setOrderLineStatus(
  plant: Plant,
  actor: Actor,
  raw: z.input<typeof statusChange>,
  status: "active" | "held" | "cancelled",
): Promise<Line> {
  permit(actor, "EDIT_ORDERS");
  const { reason, ...key } = validate(statusChange, raw);
  const holdReason = status === "held" ? (reason ?? "") : "";
  return editLine(plant, actor, key, () => ({ status, holdReason, wasHeld: false, leftBookAt: null }));
}

/** Without a priority, the line has its computed one again. */
export async function overrideOrderLinePriority(
  plant: Plant,
  actor: Actor,
  raw: Unchecked<typeof override>,
): Promise<Line> {
  permit(actor, "SET_POLICY");
  const input = validate(override, raw);
  return editLine(plant, actor, input, () => ({ priorityOverride: input.priority ?? null }));
}

function editLine(
  plant: Plant,
  actor: Actor,
  { id, version }: LineKey,
  editsFor: (work: Change, before: Row) => Partial<Row> | Promise<Partial<Row>>,
): Promise<Line> {
  return change(plant, actor, async (work) => {
    const [before] = await work.tx.select().from(orderLines).where(eq(orderLines.id, id));
    if (!before) refuseMissing({ en: "order line", zh: "订单行" }, id, "id");
    requireVersion(before, version);
    const edits = await editsFor(work, before);
    await work.tx
      .update(orderLines)
      .set({ ...edits, version: version + 1 })
      .where(eq(orderLines.id, id));
    if (edits.grade !== undefined && edits.grade !== before.grade)
      await recountRegraded(work.tx, eq(orderLines.id, id));
    await balanceStock(work, { lines: [edited(before, edits)], castings: [before.casting] });
    work.audit({ subject: "orderLine", key: id, action: "update", before, after: edited(before, edits) });
    return written(work, id);
  });
}

async function written({ tx, touch }: Change, id: string): Promise<Line> {
  touch("ORDERS");
  const [line] = await readLines(tx, eq(orderLines.id, id));
  return required(line, "the line just written");
}

/** The line once the codes that were typed in other letters are the plant's spelling. */
async function respellRetyped(work: Change, line: Row, typed: Partial<Details>): Promise<Row> {
  const { grade } = await requireRecord(work.tx, CASTING, line.casting, "casting");
  await respellGrade(work, line.grade ?? grade, typed.grade);
  await respellCustomer(work, line.customer, typed.customer);
  await respellCasting(work, line.casting, typed.casting);
  const [respelled] = await work.tx.select().from(orderLines).where(eq(orderLines.id, line.id));
  return required(respelled, "the line being edited");
}

async function joinToMasterData(work: Change, input: Details): Promise<Details> {
  const { tx } = work;
  const customer =
    (await findRecord(tx, CUSTOMER, input.customer)) ??
    (await insertRecord(work, CUSTOMER, { code: input.customer }));
  const casting =
    (await findRecord(tx, CASTING, input.casting)) ??
    (await insertRecord(work, CASTING, { code: input.casting }));
  requirePouredCoversNet({ netKg: casting.netKg, pouredKg: input.pouredKg });
  const grade = input.grade && (await gradeSpeller(tx))(input.grade);
  return { ...input, customer: customer.code, casting: casting.code, grade };
}

async function requireFreeId({ tx }: Change, id: string): Promise<void> {
  const sameKey = and(eq(orderLines.source, "plant"), eq(orderLines.lineKey, id));
  const sameId = sql`${lookupKey(orderLines.id)} = ${lookupKey(sql`${id}::text`)} and lower(${orderLines.id}) = lower(${id})`;
  if ((await tx.$count(orderLines, or(sameId, sameKey))) === 0) return;
  const text = {
    en: `The order line ${quote(id)} exists already, perhaps finished or cancelled. Edit that one, or choose another id.`,
    zh: `订单行 ${quote(id)} 已存在（可能已完成或已取消）。请编辑该行，或换一个编号。`,
  };
  refuse("DUPLICATE", text, "id");
}

/** What a planner types needs no guess: a lower delivery is a correction, and a return is given as one. */
function typedCounts(
  line: Row,
  typed: { orderedPieces: number; deliveredPieces?: number; returnedPieces?: number },
  today: CalendarDate,
): Counts {
  const { orderedPieces: quantity, deliveredPieces, returnedPieces = line.returnedPieces } = typed;
  const delivered = deliveredPieces ?? line.deliveredPieces ?? undefined;
  const isSame = (delivered ?? null) === line.deliveredPieces && returnedPieces === line.returnedPieces;
  if (isSame) return { ...countsOfLine(line), orderedPieces: quantity };
  const restated = (counts: Counts): Counts => restate(counts, { quantity, delivered }, today).counts;
  const counts = { ...restated(line), returnedPieces: 0, earlierCounts: null };
  const unreturned = restated(counts);
  const most = Math.max(line.returnedPieces, donePieces(unreturned) - deliveredPiecesOf(unreturned));
  if (returnedPieces > most) {
    const text = {
      en: `Pieces returned cannot be ${returnedPieces}: only ${most} are poured and not counted as delivered. Lower the delivered pieces first, in the line's source if it has one.`,
      zh: `退回件数不能是 ${returnedPieces}：已浇注且未计为已交的只有 ${most} 件。请先调低已交件数；如该行来自其他系统，请在该系统中修改。`,
    };
    refuse("INVALID", text, "returnedPieces");
  }
  return restated({ ...counts, returnedPieces });
}

function requirePourNotTooSoon({ notBefore, pourOn }: Pick<Row, "notBefore" | "pourOn">): void {
  if (notBefore === null || pourOn === null || pourOn >= notBefore) return;
  const text = {
    en: `It cannot be poured on ${pourOn} and not before ${notBefore}. Change one of the two.`,
    zh: `指定浇注日 ${pourOn} 早于最早浇注日 ${notBefore}。请修改其中之一。`,
  };
  refuse("INVALID", text, "pourOn");
}

function requireNoHeats({ casting, goodPieces, releasedPieces }: Row): void {
  if (goodPieces + releasedPieces === 0) return;
  const text = {
    en: `Pieces of ${quote(casting)} are poured or released for this line, so its casting cannot change. Cancel it and add a new line.`,
    zh: `此订单行已有 ${quote(casting)} 浇注或下达，不能更换铸件。请取消此行并新建一行。`,
  };
  refuse("WRONG_STATE", text, "casting");
}

function requireCoversMadePieces(line: Row, orderedPieces: number): void {
  const made = line.orderedPieces - line.openPieces - line.stockPieces;
  if (orderedPieces >= made) return;
  const text = {
    en: `Pieces ordered cannot be ${orderedPieces}: ${made} are made or in released heats. Give at least ${made}, or withdraw a heat first.`,
    zh: `订购件数不能是 ${orderedPieces}：已有 ${made} 件完成或已下达。请至少填写 ${made}，或先撤回炉次。`,
  };
  refuse("INVALID", text, "orderedPieces");
}
