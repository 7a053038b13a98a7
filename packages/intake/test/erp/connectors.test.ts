import { describe, expect, test } from "vitest";
import { CONNECTORS, pullErp, testErp } from "../../src/erp/index.ts";
import {
  KEY,
  salesOrder,
  salesOrderItem,
  SECRET,
  standInErpNext,
  standInOdoo,
} from "../support/stand-in-erps.ts";

const patience = { timeoutMs: 20_000, tries: 3, backoffMs: 5, longestWaitMs: 5000 };

function accessTo(erp, id, settings = {}) {
  const sound = { apiKey: KEY, apiSecret: SECRET, database: "foundry", login: "bot" };
  const connector = CONNECTORS.find((known) => known.id === id);
  return {
    connector,
    url: erp.url,
    timeZone: "Asia/Shanghai",
    settings: new Map(Object.entries({ ...sound, ...settings })),
  };
}

async function erpNextWith(count) {
  const names = Array.from({ length: count }, (_, index) => `SO-${index + 1}`);
  const erp = await standInErpNext(
    names.map((name) => salesOrder(name)),
    names.map((name) => salesOrderItem(name, 1, "VALVE", 5)),
  );
  const pull = async (options) =>
    (await pullErp(accessTo(erp, "erpnext"), { patience, ...options })).rows.map(({ id }) => id);
  return { erp, pull };
}

describe("ERPNext", () => {
  test("gives the open lines of submitted orders, in pieces, over several pages", async () => {
    const others = [
      { docstatus: 0, status: "Draft" },
      { docstatus: 2 },
      { status: "Closed" },
      { status: "On Hold" },
    ];
    const erp = await standInErpNext(
      [salesOrder("A"), ...others.map((more, index) => salesOrder(`B${index}`, more))],
      [
        salesOrderItem("A", 1, "VALVE", 5, { delivered_qty: 2, delivery_date: "2026-03-09" }),
        salesOrderItem("A", 2, "VALVE", 3, { stock_qty: 30, delivered_qty: 1 }),
        salesOrderItem("A", 3, "SCRAP", 2.5, { item_group: "Metal" }),
        ...others.map((_, index) => salesOrderItem(`B${index}`, 1, "VALVE", 1)),
      ],
    );
    await testErp(accessTo(erp, "erpnext"));
    expect(await pullErp(accessTo(erp, "erpnext"))).toMatchObject({
      rows: [
        { key: "row-A-1", id: "A-1", customer: "ACME", quantity: 5, delivered: 2, dueDate: "2026-03-09" },
        { key: "row-A-2", id: "A-2", quantity: 30, delivered: 10, dueDate: "2026-03-20" },
      ],
      errors: [{ order: "A", field: "quantity", value: "2.5" }],
    });
    expect((await pullErp(accessTo(erp, "erpnext", { itemGroup: "castings" }))).errors).toEqual([]);
  });

  test("finds the pieces of what is sold or stocked by weight, and takes no weight for a count", async () => {
    const erp = await standInErpNext(
      [salesOrder("A")],
      [
        salesOrderItem("A", 1, "VALVE", 500, {
          uom: "Kg",
          stock_qty: 5,
          stock_uom: "Nos",
          delivered_qty: 200,
        }),
        salesOrderItem("A", 2, "VALVE", 5, { uom: "Nos", stock_qty: 500, stock_uom: "Kg", delivered_qty: 2 }),
        salesOrderItem("A", 3, "VALVE", 500, { uom: "Kg", stock_uom: "Kg" }),
      ],
    );
    expect(await pullErp(accessTo(erp, "erpnext"))).toMatchObject({
      rows: ["A-1", "A-2"].map((id) => ({ id, quantity: 5, delivered: 2 })),
      errors: [{ field: "quantityUnit", value: "Kg" }],
    });
  });

  test("loses no order when an earlier one is completed between two pages", async () => {
    const { erp, pull } = await erpNextWith(5);
    erp.interfere = (_, count) => void (count === 2 && (erp.orders[0].status = "Completed"));
    expect(await pull()).toEqual(["SO-1-1", "SO-2-1", "SO-3-1", "SO-4-1", "SO-5-1"]);
  });

  test("fails when an order's items are withheld", async () => {
    const { erp, pull } = await erpNextWith(2);
    erp.items.pop();
    await expect(pull()).rejects.toThrow('no items for the order "SO-2"');
  });
});

describe.each(["odoo-json2", "odoo-jsonrpc"])("%s", (id) => {
  const order = (number, commitment_date) => ({
    ...{ id: number, name: `S0${number}`, partner_id: [9, "Acme"] },
    ...{ commitment_date, date_order: "2026-03-01 02:00:00" },
  });
  const line = (number, orderNumber, more = {}) => ({
    ...{
      id: number,
      order_id: [orderNumber, `S0${orderNumber}`],
      product_id: [3, "[VB-1] Valve body"],
      state: "sale",
    },
    ...{ product_uom_qty: 4, qty_delivered: 0, customer_lead: 10, ...more },
  });

  test("takes a category by its name or its path, with those below it, and refuses one that is unknown", async () => {
    const erp = await standInOdoo(
      [order(1, false)],
      [[1], [1, 2], [1, 2, 3]].map((path, index) => line(11 + index, 1, { "product_id.categ_id": path })),
      [
        { id: 1, name: "All", complete_name: "All" },
        { id: 2, name: "Castings", complete_name: "All / Castings" },
        { id: 3, name: "Valves", complete_name: "All / Castings / Valves" },
      ],
    );
    for (const category of ["castings", "All / Castings"]) {
      const { rows } = await pullErp(accessTo(erp, id, { category }));
      expect(rows.map(({ key }) => key)).toEqual(["12", "13"]);
    }
    await expect(testErp(accessTo(erp, id, { category: "Casting" }))).rejects.toThrow(
      'no product category "Casting"',
    );
  });

  test("gives the undelivered goods of confirmed orders, dated in the plant's time zone", async () => {
    const erp = await standInOdoo(
      [order(1, "2026-03-08 16:30:00"), order(2, false)],
      [
        line(11, 1, { qty_delivered: 1 }),
        line(12, 1, { qty_delivered: 4 }),
        line(13, 1, { product_id: false }),
        line(14, 1, { "product_id.type": "service" }),
        line(17, 1, { "product_id.type": "combo" }),
        line(15, 2, { state: "draft" }),
        line(16, 2, { product_id: [4, "Bracket"], state: "done" }),
      ],
    );
    await testErp(accessTo(erp, id));
    expect((await pullErp(accessTo(erp, id))).rows).toMatchObject([
      {
        key: "11",
        id: "S01-11",
        customer: "Acme",
        casting: "VB-1",
        castingName: "Valve body",
        delivered: 1,
        dueDate: "2026-03-09",
      },
      { key: "16", casting: "Bracket", dueDate: "2026-03-11" },
    ]);
  });

  test("counts dozens in pieces, and takes no weight for a count", async () => {
    const erp = await standInOdoo(
      [order(1, false)],
      [
        line(11, 1, { unit: 2, product_uom_qty: 2.5, qty_delivered: 0.42 }),
        line(12, 1, { unit: 3 }),
        line(13, 1, { unit: 4 }),
      ],
    );
    expect(await pullErp(accessTo(erp, id))).toMatchObject({
      rows: [{ key: "11", quantity: 30, delivered: 5 }],
      errors: [2, 3].map((row) => ({ row, field: "quantityUnit", value: "kg" })),
    });
  });

  test("reports a wrong key without repeating it", async () => {
    const access = accessTo(await standInOdoo([], []), id, { apiKey: "expired-key" });
    const { message } = await testErp(access).catch((error) => error);
    expect(message).toContain("Check the key");
    expect(message).not.toContain("expired-key");
  });
});

test("Odoo's error inside HTTP 200 is a failure, not an empty order book", async () => {
  const access = accessTo(await standInOdoo([], []), "odoo-jsonrpc", { database: "other" });
  await expect(pullErp(access)).rejects.toThrow(
    "Odoo reported psycopg2.OperationalError. Check the database's name",
  );
});

describe("any ERP", () => {
  test("is asked again after a busy answer or a cut connection, and no sooner than Retry-After says", async () => {
    const { erp, pull } = await erpNextWith(1);
    erp.interfere = (response, count) =>
      (count === 1 && response.writeHead(429, { "retry-after": "1" }).end()) ||
      (count === 2 && response.destroy()) ||
      (count === 4 && response.writeHead(503).end());
    expect(await pull()).toEqual(["SO-1-1"]);
    expect(erp.requestTimes[1] - erp.requestTimes[0]).toBeGreaterThanOrEqual(990);
  });

  test.each([
    ["keeps failing", (response) => response.writeHead(502).end(), /HTTP 502/, 3],
    ["refuses the key", (response) => response.writeHead(403).end(), /HTTP 403.*Check the key/, 1],
    [
      "asks for an hour's wait",
      (response) => response.writeHead(503, { "retry-after": "3600" }).end(),
      /wait 3600 s/,
      1,
    ],
    [
      "redirects",
      (response) => response.writeHead(302, { location: "/login" }).end(),
      /redirect is not followed/,
      1,
    ],
    ["sends a web page", (response) => response.end("<html>"), /not what this ERP sends/, 1],
    ["sends other fields", (response) => response.end('{"data":[{"name":"A"}]}'), /data\.0\.customer/, 1],
  ])("fails the pull when it %s", async (_, answer, message, requests) => {
    const { erp, pull } = await erpNextWith(1);
    erp.interfere = answer;
    await expect(pull()).rejects.toThrow(message);
    expect(erp.requestTimes).toHaveLength(requests);
  });

  test("is not waited for once it stalls in the middle of a reply", async () => {
    const { erp, pull } = await erpNextWith(1);
    erp.interfere = (response) => response.write('{"data":[') || true;
    await expect(pull({ patience: { ...patience, timeoutMs: 100 } })).rejects.toThrow("ETIMEDOUT");
  });
});
