import { readdirSync, readFileSync } from "node:fs";
import { parse, separateOperations } from "graphql";
import { expect, it } from "vitest";
import { schema } from "../../src/index.ts";
import { createDocuments } from "../../src/transport/documents.ts";
import { LIMITS } from "../../src/transport/limits.ts";
import { measureDocument } from "../../src/transport/query-cost.ts";

const DASHBOARD = new URL("../../../web/src/", import.meta.url);

it("keeps every operation of the dashboard well within the limits, with pages of 200 rows", () => {
  const files = readdirSync(DASHBOARD, { recursive: true }).filter((file) => file.endsWith(".graphql"));
  const source = files.map((file) => readFileSync(new URL(file, DASHBOARD), "utf8")).join("\n");
  const operations = Object.entries(separateOperations(parse(source)));
  const documents = createDocuments(schema);
  expect(operations.length).toBeGreaterThan(20);

  for (const [name, document] of operations) {
    const { depth, cost } = measureDocument(schema, document, { limit: 200 });
    expect.soft(depth, name).toBeLessThanOrEqual(LIMITS.depth - 2);
    expect.soft(cost, name).toBeLessThanOrEqual(LIMITS.cost / 2);
    expect.soft(documents.check(document, {}, { locale: "en", isSignedIn: true }), name).toEqual([]);
  }
});
