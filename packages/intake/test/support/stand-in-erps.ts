/**
 * Local servers that answer as ERPNext and Odoo do: they check credentials, apply filters, give only the fields
 * that are asked for, and send at most two records a page.
 */
import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { onTestFinished } from "vitest";

export const KEY = "stand-in-key";
export const SECRET = "stand-in-secret";

const OPERATORS = {
  "=": (value, wanted) => value === wanted,
  "!=": (value, wanted) => value !== wanted,
  ">": (value, wanted) => value > wanted,
  in: (value, wanted) => wanted.includes(value),
  "not in": (value, wanted) => !wanted.includes(value),
  // A record holds the ids of its category and of those above it.
  child_of: (path, wanted) => path.some((id) => wanted.includes(id)),
};

function select(records, { filters, fields, key, limit }) {
  return records
    .filter((record) =>
      filters.every(([field, operator, wanted]) => OPERATORS[operator](record[field], wanted)),
    )
    .sort((a, b) => (a[key] < b[key] ? -1 : 1))
    .slice(0, Math.min(limit, 2))
    .map((record) =>
      fields.length > 0 ? Object.fromEntries(fields.map((field) => [field, record[field]])) : record,
    );
}

/** Set `interfere(response, count)` to see each request first; it returns true when it has dealt with it. */
async function standIn(data, answer) {
  const erp = { ...data, requestTimes: [], interfere: () => false };
  const server = createServer(async (request, response) => {
    const body = await text(request);
    if (erp.interfere(response, erp.requestTimes.push(Date.now()))) return;
    const [status, reply] = answer(
      erp,
      new URL(request.url, erp.url),
      request.headers,
      body && JSON.parse(body),
    );
    response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(reply));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  erp.url = `http://127.0.0.1:${server.address().port}`;
  return erp;
}

export function salesOrder(name, more = {}) {
  return {
    name,
    customer: "ACME",
    customer_name: "Acme Ltd",
    docstatus: 1,
    status: "To Deliver",
    delivery_date: "2026-03-20",
    ...more,
  };
}

export function salesOrderItem(parent, idx, item_code, qty, more = {}) {
  const fixed = { item_name: "", item_group: "Castings", delivered_qty: 0, delivery_date: null };
  return { name: `row-${parent}-${idx}`, parent, idx, item_code, qty, stock_qty: qty, ...fixed, ...more };
}

export function standInErpNext(orders, items) {
  return standIn({ orders, items }, (erp, { pathname, searchParams: query }, headers) => {
    if (headers.authorization !== `token ${KEY}:${SECRET}`) return [401, { exc_type: "AuthenticationError" }];
    if (pathname === "/api/method/frappe.auth.get_logged_user") return [200, { message: "bot@example.com" }];
    const docType = decodeURIComponent(pathname).replace("/api/resource/", "");
    if (docType === "Sales Order Item" && query.get("parent") !== "Sales Order")
      return [403, { exc_type: "PermissionError" }];
    const records = { "Sales Order": erp.orders, "Sales Order Item": erp.items }[docType];
    if (!records) return [404, { exc_type: "DoesNotExistError" }];
    const [fields, filters] = [
      JSON.parse(query.get("fields") ?? '["name"]'),
      JSON.parse(query.get("filters") ?? "[]"),
    ];
    return [
      200,
      {
        data: select(records, { fields, filters, key: "name", limit: query.get("limit_page_length") ?? 20 }),
      },
    ];
  });
}

/** Name, id of the reference unit, and how many of that it holds. */
const ODOO_UNITS = [
  ["Units", 1, 1],
  ["Dozens", 1, 12],
  ["kg", 3, 1],
  ["Skip of 500", 3, 500],
];

/** Odoo 19 answers JSON-2, and Odoo 18 JSON-RPC. A line gives its unit as `unit`, an id from 1. */
function odooModels({ orders, lines }, categories, is19) {
  const units = ODOO_UNITS.map(([name, reference, size], index) => ({
    ...{ id: index + 1, name, active: name !== "Dozens" },
    ...(is19
      ? { factor: size, parent_path: `${reference}/` }
      : { factor: 1 / size, category_id: [reference, ""] }),
  }));
  const withUnit = ({ unit = 1, ...line }) => ({
    ...line,
    [is19 ? "product_uom_id" : "product_uom"]: [unit, units[unit - 1].name],
  });
  return {
    "sale.order": orders,
    "sale.order.line": lines.map(withUnit),
    "product.category": categories,
    "uom.uom": units,
  };
}

export function standInOdoo(orders, lines, categories = []) {
  return standIn({ orders, lines }, (erp, { pathname }, headers, body) => {
    const searchRead = (model, { domain, fields, limit }) =>
      select(odooModels(erp, categories, pathname !== "/jsonrpc")[model], {
        filters: domain,
        fields,
        key: "id",
        limit,
      });

    if (pathname === "/jsonrpc")
      return [200, { jsonrpc: "2.0", id: body.id, ...answerRpc(body.params, searchRead) }];
    const [, model] = /^\/json\/2\/([\w.]+)\/search_read$/.exec(pathname) ?? [];
    if (!model) return [404, {}];
    if (headers.authorization !== `bearer ${KEY}`) return [401, { name: "werkzeug.exceptions.Unauthorized" }];
    return [200, searchRead(model, body)];
  });
}

function answerRpc({ service, args: [database, user, key, model, , positional, named] }, searchRead) {
  const error = (name) => ({
    error: { code: 200, message: "Odoo Server Error", data: { name, debug: `key=${key}` } },
  });
  if (database !== "foundry") return error("psycopg2.OperationalError");
  if (service === "common") return { result: user === "bot" && key === KEY ? 7 : false };
  if (user !== 7 || key !== KEY) return error("odoo.exceptions.AccessDenied");
  return { result: searchRead(model, { domain: positional[0], ...named }) };
}
