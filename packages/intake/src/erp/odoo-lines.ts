/** Odoo's sales order lines, whichever of its protocols carries them. */
import { dateIn, indexBy, quote } from "@heatplan/common";
import { z } from "zod";
import { codeKey } from "../cells/text.ts";
import type { ConnectorSetting, ErpLine, ErpSession } from "./connector.ts";
import { failure, strangeReply } from "./failures.ts";
import { inPieces, type Measure, odooUnit, type OdooUnits, unitsOf } from "./odoo-units.ts";
import { pagesAfter } from "./pages.ts";

export interface Search {
  domain: unknown[];
  fields: string[];
  limit: number;
  order: string;
}

/** Calls a model's `search_read`. */
export type SearchRead = <Item>(model: string, search: Search, reply: z.ZodType<Item[]>) => Promise<Item[]>;

export const API_KEY: ConnectorSetting = {
  name: "apiKey",
  label: { en: "API key", zh: "API 密钥" },
  hint: { en: "Odoo's keys may expire within three months.", zh: "Odoo 的密钥可能在三个月内过期。" },
  isSecret: true,
};

export const CATEGORY: ConnectorSetting = {
  name: "category",
  label: { en: "Product category", zh: "产品类别" },
  hint: {
    en: "Takes only the products in and below this category. Empty takes all goods.",
    zh: "只导入该类别及其下级类别的产品；留空则导入全部实物产品。",
  },
  isOptional: true,
};

const PAGE_SIZE = 500;
const DAY_MS = 86_400_000;

/** A relation is `[id, "display name"]`, and an instant is in UTC. An empty value is `false`. */
const relation = z.tuple([z.number(), z.string()]);
const instant = z
  .string()
  .regex(/^\d{4}-\d\d-\d\d \d\d:\d\d:\d\d$/)
  .transform((text) => new Date(`${text.replace(" ", "T")}Z`))
  .pipe(z.date());

const orderLine = z.object({
  id: z.number(),
  order_id: relation,
  product_id: relation,
  product_uom_qty: z.number(),
  qty_delivered: z.number(),
  customer_lead: z.number(),
});

const saleOrder = z.object({
  id: z.number(),
  name: z.string(),
  partner_id: relation,
  commitment_date: z.union([instant, z.literal(false)]),
  date_order: instant,
});

const productCategory = z.object({ id: z.number(), name: z.string(), complete_name: z.string() });

type OrderLine = z.output<typeof orderLine> &
  Partial<Record<OdooUnits["lineField"], z.output<typeof relation>>>;
type SaleOrder = z.output<typeof saleOrder>;

export async function testOdoo(searchRead: SearchRead, session: ErpSession): Promise<void> {
  const model = lineWithUnit(await readUnits(searchRead));
  await search(searchRead, "sale.order.line", model, await confirmedGoods(searchRead, session), 1);
  await search(searchRead, "sale.order", saleOrder, [], 1);
}

export async function* openOdooLines(searchRead: SearchRead, session: ErpSession): AsyncGenerator<ErpLine> {
  const domain = await confirmedGoods(searchRead, session);
  const units = await readUnits(searchRead);
  for await (const page of searchAll(searchRead, "sale.order.line", lineWithUnit(units), domain)) {
    // A domain cannot compare two fields, so delivered lines are sorted out here.
    const open = page.filter((line) => line.qty_delivered < line.product_uom_qty);
    const orders = await ordersOf(searchRead, open);
    for (const line of open) {
      const order = orders.get(line.order_id[0]);
      if (!order) throw strangeReply(line.order_id[1]);
      const [unitId, unitName] = line[units.lineField] ?? [0, units.lineField];
      const measure = units.byId.get(unitId);
      if (!measure) throw strangeReply(unitName);
      yield lineOf(order, line, measure, session.timeZone);
    }
  }
}

/** With no fields named, Odoo sends all, and they show its release. Old lines may be in an archived unit. */
async function readUnits(searchRead: SearchRead): Promise<OdooUnits> {
  const units = [];
  for await (const page of searchAll(searchRead, "uom.uom", odooUnit, [["active", "in", [true, false]]]))
    units.push(...page);
  return unitsOf(units);
}

function lineWithUnit({ lineField }: OdooUnits): Model<OrderLine> {
  return lineField === "product_uom"
    ? orderLine.extend({ product_uom: relation })
    : orderLine.extend({ product_uom_id: relation });
}

async function confirmedGoods(searchRead: SearchRead, { setting }: ErpSession): Promise<unknown[]> {
  const category = setting(CATEGORY.name);
  return [
    // Up to Odoo 16, a locked order has the state "done".
    ["state", "in", ["sale", "done"]],
    ["product_id", "!=", false],
    ["product_id.type", "not in", ["service", "combo"]],
    ...(category === ""
      ? []
      : [["product_id.categ_id", "child_of", await categoryIds(searchRead, category)]]),
  ];
}

/** Odoo shows a category as "All / Castings", so either that or the last name may have been typed. */
async function categoryIds(searchRead: SearchRead, typed: string): Promise<number[]> {
  const isTyped = (name: string): boolean => codeKey(name) === codeKey(typed);
  const ids: number[] = [];
  for await (const page of searchAll(searchRead, "product.category", productCategory, [])) {
    ids.push(
      ...page.filter((found) => isTyped(found.name) || isTyped(found.complete_name)).map(({ id }) => id),
    );
  }
  if (ids.length > 0) return ids;
  throw failure(
    { en: `Odoo has no product category ${quote(typed)}.`, zh: `Odoo 中没有产品类别 ${quote(typed)}。` },
    { en: "Type it as Odoo shows it, or leave it empty.", zh: "请按 Odoo 中显示的名称填写，或留空。" },
  );
}

async function ordersOf(searchRead: SearchRead, lines: OrderLine[]): Promise<Map<number, SaleOrder>> {
  const ids = [...new Set(lines.map((line) => line.order_id[0]))];
  const orders: SaleOrder[] = [];
  if (ids.length === 0) return new Map();
  for await (const page of searchAll(searchRead, "sale.order", saleOrder, [["id", "in", ids]]))
    orders.push(...page);
  return indexBy(orders, (order) => order.id);
}

function lineOf(order: SaleOrder, line: OrderLine, measure: Measure, timeZone: string): ErpLine {
  const [, product] = line.product_id;
  const [, code = product, name] = /^\[([^\]]+)\] ?(.*)$/.exec(product) ?? [];
  // With no date promised, Odoo expects a line its lead time after the order.
  const due = order.commitment_date || new Date(order.date_order.getTime() + line.customer_lead * DAY_MS);
  const record = {
    order: order.name,
    line: line.id,
    customer: order.partner_id[1],
    casting: code,
    castingName: name,
    quantity: inPieces(line.product_uom_qty, measure),
    quantityUnit: measure.weightUnit,
    delivered: Math.max(0, inPieces(line.qty_delivered, measure)),
    dueDate: dateIn(timeZone, due),
  };
  return { key: String(line.id), record };
}

/** Its `shape` names the fields to ask for. */
type Model<Item> = z.ZodType<Item> & { shape?: object };

function searchAll<Item extends { id: number }>(
  searchRead: SearchRead,
  model: string,
  item: Model<Item>,
  domain: unknown[],
): AsyncIterable<Item[]> {
  return pagesAfter<Item, number>(
    ({ id }) => id,
    (last = 0) => search(searchRead, model, item, [...domain, ["id", ">", last]], PAGE_SIZE),
  );
}

function search<Item>(
  searchRead: SearchRead,
  model: string,
  item: Model<Item>,
  domain: unknown[],
  limit: number,
): Promise<Item[]> {
  return searchRead(
    model,
    { domain, fields: Object.keys(item.shape ?? {}), limit, order: "id" },
    z.array(item),
  );
}
