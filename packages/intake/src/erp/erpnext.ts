/** ERPNext, through Frappe's REST API. */
import { chunks, indexBy, quote } from "@heatplan/common";
import { z } from "zod";
import { weightUnitOf } from "../cells/units.ts";
import { type Connector, ErpFailure, type ErpLine, type ErpSession } from "./connector.ts";
import { pagesAfter } from "./pages.ts";

const PAGE_SIZE = 500;
/** Their names go into the URL, whose length the server limits. */
const ORDERS_PER_REQUEST = 50;
const NOT_OPEN = ["On Hold", "To Bill", "Completed", "Closed"];
const SUBMITTED = 1;

const amendment = z.object({ name: z.string(), amended_from: z.string().nullish() });

const salesOrder = amendment.extend({
  customer: z.string(),
  customer_name: z.string().nullish(),
  delivery_date: z.string().nullish(),
});

const salesOrderItem = z.object({
  name: z.string(),
  parent: z.string(),
  idx: z.number(),
  item_code: z.string().nullish(),
  item_name: z.string().nullish(),
  item_group: z.string().nullish(),
  qty: z.number(),
  uom: z.string().nullish(),
  stock_qty: z.number(),
  stock_uom: z.string().nullish(),
  delivered_qty: z.number(),
  delivery_date: z.string().nullish(),
});

type SalesOrder = z.output<typeof salesOrder>;
type SalesOrderItem = z.output<typeof salesOrderItem>;

export const erpNext: Connector = {
  id: "erpnext",
  label: { en: "ERPNext", zh: "ERPNext" },
  settings: [
    { name: "apiKey", label: { en: "API key", zh: "API 密钥" }, isSecret: true },
    { name: "apiSecret", label: { en: "API secret", zh: "API 密文" }, isSecret: true },
    {
      name: "itemGroup",
      label: { en: "Item group", zh: "物料组" },
      hint: {
        en: "Takes only this group's items. Empty takes all.",
        zh: "只导入该物料组的物料；留空则全部导入。",
      },
      isOptional: true,
    },
  ],

  async test(session) {
    await get(session, "/api/method/frappe.auth.get_logged_user", z.object({ message: z.string() }));
    await list(session, "Sales Order", salesOrder, [], { limit_page_length: "1" });
    await list(session, "Sales Order Item", salesOrderItem, [], {
      limit_page_length: "1",
      parent: "Sales Order",
    });
  },

  async *openLines(session) {
    const isOpen = [
      ["docstatus", "=", SUBMITTED],
      ["status", "not in", NOT_OPEN],
    ];
    const orders = pagesAfter(nameOf, (last?: string) =>
      list(session, "Sales Order", salesOrder, [...isOpen, ...after(last)]),
    );
    for await (const page of orders) {
      for (const batch of chunks(page, ORDERS_PER_REQUEST)) yield* linesOf(session, batch);
    }
  },
};

async function* linesOf(session: ErpSession, orders: SalesOrder[]): AsyncGenerator<ErpLine> {
  const byName = indexBy(orders, nameOf);
  const formerNames = await formerNamesOf(session, orders);
  const withoutItems = new Set(byName.keys());
  const group = session.setting("itemGroup").toLowerCase();
  const ofTheseOrders = ["parent", "in", [...byName.keys()]];
  const items = pagesAfter(nameOf, (last?: string) =>
    list(session, "Sales Order Item", salesOrderItem, [ofTheseOrders, ...after(last)], {
      parent: "Sales Order",
    }),
  );
  for await (const page of items) {
    for (const item of page) {
      withoutItems.delete(item.parent);
      const order = byName.get(item.parent);
      if (order && (group === "" || item.item_group?.toLowerCase() === group))
        yield lineOf(order, item, formerNames(order.name));
    }
  }
  const [empty] = withoutItems;
  if (empty !== undefined) throw itemsMissing(empty);
}

/** Amending cancels an order and copies it under a new name, with new rows. It may happen twice between two pulls. */
async function formerNamesOf(session: ErpSession, orders: SalesOrder[]): Promise<(name: string) => string[]> {
  const before = new Map<string, string>();
  let found: z.output<typeof amendment>[] = orders;
  while (found.length > 0) {
    const links = found.flatMap(({ name, amended_from }) =>
      amended_from && !before.has(name) ? [[name, amended_from] as const] : [],
    );
    for (const [name, former] of links) before.set(name, former);
    const named = ["name", "in", links.map(([, former]) => former)];
    const pages = pagesAfter(nameOf, (last?: string) =>
      list(session, "Sales Order", amendment, [named, ...after(last)]),
    );
    found = [];
    if (links.length > 0) for await (const page of pages) found.push(...page);
  }
  return (name) => {
    const names = new Set([name]);
    for (const known of names) names.add(before.get(known) ?? known);
    return [...names].slice(1);
  };
}

function lineOf(order: SalesOrder, item: SalesOrderItem, formerNames: string[]): ErpLine {
  // The stock unit counts pieces where a box is sold, and the unit of sale where stock is kept by weight.
  const [quantity, quantityUnit] = weightUnitOf(item.stock_uom ?? "")
    ? [item.qty, item.uom]
    : [item.stock_qty, item.stock_uom];
  // `delivered_qty` counts in the unit of sale, as `qty` does.
  const delivered = item.qty > 0 ? Math.round((item.delivered_qty * quantity) / item.qty) : 0;
  const record = {
    order: order.name,
    line: item.idx,
    formerOrders: formerNames.join(","),
    customer: order.customer,
    customerName: order.customer_name,
    casting: item.item_code,
    castingName: item.item_name,
    quantity,
    quantityUnit,
    delivered: Math.max(0, delivered),
    dueDate: item.delivery_date ?? order.delivery_date,
  };
  return { key: item.name, record };
}

function nameOf({ name }: { name: string }): string {
  return name;
}

function after(name: string | undefined): unknown[] {
  return name === undefined ? [] : [["name", ">", name]];
}

async function list<Shape extends z.ZodRawShape>(
  session: ErpSession,
  docType: string,
  record: z.ZodObject<Shape>,
  filters: unknown[],
  more: Record<string, string> = {},
): Promise<z.output<z.ZodObject<Shape>>[]> {
  const query = new URLSearchParams({
    fields: JSON.stringify(Object.keys(record.shape)),
    filters: JSON.stringify(filters),
    order_by: "name asc",
    limit_page_length: String(PAGE_SIZE),
    ...more,
  });
  const path = `/api/resource/${encodeURIComponent(docType)}?${query.toString()}`;
  return (await get(session, path, z.object({ data: z.array(record) }))).data;
}

function get<Reply>({ send, setting }: ErpSession, path: string, reply: z.ZodType<Reply>): Promise<Reply> {
  return send({
    path,
    reply,
    headers: { authorization: `token ${setting("apiKey")}:${setting("apiSecret")}` },
  });
}

/** ERPNext submits no order without items, so some must have been withheld. */
function itemsMissing(order: string): ErpFailure {
  return new ErpFailure({
    en: `ERPNext sent no items for the order ${quote(order)}. Check that the key's user may read all of them.`,
    zh: `ERPNext 没有返回订单 ${quote(order)} 的明细。请检查该密钥的用户是否有权读取全部明细。`,
  });
}
