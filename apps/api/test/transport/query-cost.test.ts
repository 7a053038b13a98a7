import { buildSchema, parse } from "graphql";
import { expect, it } from "vitest";
import { measureDocument } from "../../src/transport/query-cost.ts";

const schema = buildSchema(`
  type Query { lines(limit: Int = 50): Page }
  type Page { totalCount: Int, nodes: [Line!]! }
  type Line { id: ID, others: [Line] }
`);
const ROOT = 5000;
const costOf = (query, variables = {}) => measureDocument(schema, parse(query), variables).cost - ROOT;

it("counts a page by its limit, however that is given", () => {
  expect(costOf("{ lines { nodes { id } } }")).toBe(1 + 50);
  expect(costOf("{ lines(limit: 200) { nodes { id } } }")).toBe(1 + 200);
  expect(costOf("query ($n: Int) { lines(limit: $n) { nodes { id } } }", { n: 300 })).toBe(1 + 300);
  expect(costOf("query ($n: Int = 400) { lines(limit: $n) { nodes { id } } }")).toBe(1 + 400);
  expect(costOf("{ lines(limit: -9) { nodes { id } } }")).toBe(1 + 1);
});

it("multiplies lists inside lists, also through fragments", () => {
  const query = "{ lines(limit: 2) { ...P } } fragment P on Page { nodes { ... on Line { others { id } } } }";
  expect(measureDocument(schema, parse(query), {})).toEqual({ depth: 4, cost: ROOT + 1 + 2 * (1 + 10) });
});
