import { getNamedType, isAbstractType, isEnumType, isLeafType, isNonNullType } from "graphql";
import { describe, expect, it } from "vitest";
import { openBook } from "../../../../packages/plant/src/book/open-book.ts";
import { draftDay } from "../../../../packages/plant/src/demo/history.ts";
import { refreshed } from "../../../../packages/plant/test/forecast/support.ts";
import { schema } from "../../src/index.ts";
import { documentFor, OPERATIONS, requiredValues, variationsOf } from "../support/made-up-calls.ts";
import { seedBusyFoundry, KNOWN_VALUES } from "../support/busy-foundry.ts";
import { testApi, write } from "../support/test-api.ts";
import { LOWEST_CALLER } from "./lowest-caller.ts";

const HIDDEN = /credit|priorit|urgency|rank|weights|override|objective|draft|^Plan(?!t|ned|ning)/i;
const OPEN_TO_SERVICE = OPERATIONS.filter(({ field }) =>
  ["nobody", "service"].includes(LOWEST_CALLER[field.name]),
);

/** The fields of a type that ask for no permission of their own. */
function openFieldsOf(type) {
  return Object.values(type.getFields()).filter((field) => !field.extensions.pothosOptions.authScopes);
}

function selectAll(type, depth) {
  if (isLeafType(type)) return "";
  if (isAbstractType(type)) {
    return `{ ${schema
      .getPossibleTypes(type)
      .map((member) => `... on ${member} ${selectAll(member, depth)}`)
      .join(" ")} }`;
  }
  const fields = openFieldsOf(type)
    .filter((field) => depth > 0 || isLeafType(getNamedType(field.type)))
    .filter((field) => !field.args.some((arg) => isNonNullType(arg.type)))
    .map((field) => `${field.name} ${selectAll(getNamedType(field.type), depth - 1)}`);
  return `{ __typename ${fields.join(" ")} }`;
}

/** Every sort, every choice of every filter, and searches for what is hidden. */
function choicesFor(wrapped) {
  const type = getNamedType(wrapped);
  if (isEnumType(type)) return type.getValues().map(({ name }) => name);
  return { Boolean: [true, false], String: ["A", "E", "0.9"] }[type.name] ?? [];
}

/** The reply, errors included, to every question that customer service can put. */
async function allAnswers(service) {
  const answers = [];
  for (const operation of OPEN_TO_SERVICE.filter(({ kind }) => kind === "query")) {
    const { name, type, args } = operation.field;
    const query = documentFor(operation, selectAll(getNamedType(type), 3));
    for (const variables of [
      requiredValues(args, KNOWN_VALUES),
      ...variationsOf(args, choicesFor, KNOWN_VALUES),
    ]) {
      answers.push({ name, variables, ...(await service.send(query, variables)) });
    }
  }
  return answers;
}

describe("customer service", () => {
  it("can reach, by no nesting, an unguarded field that is named for something hidden", () => {
    const reachable = new Set(OPEN_TO_SERVICE.map(({ field }) => getNamedType(field.type)));
    const names = [];
    for (const type of reachable) {
      names.push([type.name]);
      if (isAbstractType(type)) schema.getPossibleTypes(type).forEach((member) => reachable.add(member));
      if (isLeafType(type) || isAbstractType(type)) continue;
      for (const field of openFieldsOf(type)) {
        names.push([field.name, type.name]);
        reachable.add(getNamedType(field.type));
      }
    }
    expect(names).toContainEqual(["dueDate", "OrderLine"]);
    expect(names.filter(([name]) => HIDDEN.test(name))).toEqual([]);
  });

  it("is refused the guarded fields, on HTTP and on the socket", async () => {
    const { plant, service, planner } = await testApi();
    await seedBusyFoundry(plant);
    const queries = [
      '{ orderLine(id: "SO-2") { credit } }',
      "{ orderLines { nodes { ... on OrderLine { harmless: priority { value } } } } }",
      "{ orderLines(sort: { by: PRIORITY }) { totalCount } }",
      "{ heat(number: 10001) { items { heat { planId } } } }",
      "{ plant { weights { credit } } }",
    ];
    for (const query of queries) {
      expect((await planner.send(query)).errors).toBeUndefined();
      for (const client of [service, service.openSocket()]) {
        expect((await client.send(query)).errors[0].extensions.code, query).toBe("FORBIDDEN");
      }
    }
  });

  it("gets the same answer to every question when only credit grades, priorities and drafts change", async () => {
    const { plant, service, planner } = await testApi();
    await seedBusyFoundry(plant);
    // Forecast dates follow from priorities, as they must. So one forecast, outdated from the start, serves throughout.
    await refreshed(plant);
    await write(plant, () => undefined);
    const ranking = () => planner.query("{ orderLines { nodes { id } } }");
    const [before, rankingBefore] = [await allAnswers(service), await ranking()];
    const codes = new Set(
      before.flatMap(({ errors = [] }) => errors.map(({ extensions }) => extensions.code)),
    );
    expect(["FORBIDDEN", "INVALID", "NOT_FOUND"]).toEqual(expect.arrayContaining([...codes]));

    await write(plant, async (tx) => {
      await tx.execute("update customers set credit = case credit when 'A' then 'E' else 'A' end");
      await tx.execute("update order_lines set priority_override = 0.9 where id = 'SO-2'");
      await tx.execute(`update settings set weights = '{ "urgency": 0.1, "credit": 0.8, "load": 0.1 }'`);
    });
    const book = await openBook(plant);
    await draftDay(plant, { ...book, problem: { ...book.problem, planDate: "2026-03-03" } });

    expect(await ranking()).not.toEqual(rankingBefore);
    expect(await allAnswers(service)).toEqual(before);
  });
});
