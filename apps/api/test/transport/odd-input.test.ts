import { getNullableType, isListType, isNonNullType } from "graphql";
import { expect, it } from "vitest";
import { KNOWN_VALUES, seedBusyFoundry } from "../support/busy-foundry.ts";
import { documentFor, OPERATIONS, variationsOf } from "../support/made-up-calls.ts";
import { testApi } from "../support/test-api.ts";

/** Values that GraphQL lets through, and that a database or a date routine may not like. */
const ODD_VALUES = {
  ID: ["", "99999999999999999999"],
  String: ["", `__proto__ %_\\'"${"x".repeat(9000)}`],
  Int: [-1, 2 ** 31 - 1],
  Float: [-1e308, 1e308],
  Date: ["1000-01-01", "9999-12-31"],
  DateTime: ["+275760-09-13T00:00:00Z"],
  JSON: [[null], "text"],
};

/** Hundreds of requests, one after another, on a machine that may be busy. */
const SWEEP = { timeout: 600_000 };

function oddValuesFor(wrapped) {
  const type = getNullableType(wrapped);
  return [
    ...(isNonNullType(wrapped) ? [] : [null]),
    ...(isListType(type) ? [[]] : (ODD_VALUES[type.name] ?? [])),
  ];
}

it("answers an odd value in any input of any operation without a fault", SWEEP, async () => {
  const { plant, admin } = await testApi();
  await seedBusyFoundry(plant);
  const socket = admin.openSocket();
  const [{ id: planId }] = (await admin.query("{ plans { nodes { id } } }")).plans.nodes;
  const faults = [];

  for (const operation of OPERATIONS.filter(({ kind }) => kind !== "subscription")) {
    const { name, args } = operation.field;
    for (const variables of variationsOf(args, oddValuesFor, { ...KNOWN_VALUES, planId })) {
      const { errors = [] } = await socket.send(documentFor(operation), variables);
      const isFault = errors.some(({ extensions }) => extensions.code === "INTERNAL_SERVER_ERROR");
      if (isFault) faults.push(`${name} ${JSON.stringify(variables).replace(/x{20,}/, "x…")}`);
    }
  }
  expect(faults).toEqual([]);
});
