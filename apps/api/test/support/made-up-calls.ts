/** Calls to any operation, made up from the schema's types, so that tests cover new operations by themselves. */
import {
  getNamedType,
  getNullableType,
  isEnumType,
  isInputObjectType,
  isLeafType,
  isListType,
  isNonNullType,
} from "graphql";
import { schema } from "../../src/index.ts";
import { TODAY } from "./test-api.ts";

export const MADE_UP_ID = "00000000-0000-4000-8000-000000000000";

const SAMPLES = {
  ID: MADE_UP_ID,
  String: "made-up",
  Int: 1,
  Float: 0.5,
  Boolean: true,
  Date: TODAY,
  DateTime: `${TODAY}T00:00:00Z`,
  JSON: {},
};

/** Every query, mutation and subscription, as `{ kind, field }`. */
export const OPERATIONS = ["query", "mutation", "subscription"].flatMap((kind) => {
  return Object.values(schema.getRootType(kind).getFields()).map((field) => ({ kind, field }));
});

/** A document that takes each of the operation's arguments as a variable. */
export function documentFor(
  { kind, field },
  selection = isLeafType(getNamedType(field.type)) ? "" : "{ __typename }",
) {
  const listOf = (part) => (field.args.length > 0 ? `(${field.args.map(part).join(", ")})` : "");
  const variables = listOf(
    ({ name, type, defaultValue }) =>
      `$${name}: ${defaultValue === undefined ? type : getNullableType(type)}`,
  );
  return `${kind} ${variables} { ${field.name}${listOf(({ name }) => `${name}: $${name}`)} ${selection} }`;
}

/** Values for the required ones of these arguments or input fields. `known` gives real ones by name. */
export function requiredValues(inputs, known = {}) {
  const required = inputs.filter(
    ({ type, defaultValue }) => isNonNullType(type) && defaultValue === undefined,
  );
  return Object.fromEntries(required.map(({ name, type }) => [name, sampleOf(name, type, known)]));
}

function sampleOf(name, wrapped, known) {
  const type = getNullableType(wrapped);
  if (isListType(type)) return [sampleOf(name, type.ofType, known)];
  if (isInputObjectType(type)) return requiredValues(Object.values(type.getFields()), known);
  if (isEnumType(type)) return type.getValues()[0].name;
  const sample = SAMPLES[type.name];
  return typeof known[name] === typeof sample ? known[name] : sample;
}

/** The required values, with one input at a time, at any depth, set to each of `valuesFor(type)`. */
export function variationsOf(inputs, valuesFor, known = {}) {
  const variationsOfOne = (wrapped) => {
    const type = getNullableType(wrapped);
    const own = valuesFor(wrapped);
    if (isListType(type)) return [...own, ...variationsOfOne(type.ofType).map((item) => [item])];
    if (isInputObjectType(type))
      return [...own, ...variationsOf(Object.values(type.getFields()), valuesFor, known)];
    return own;
  };
  const base = requiredValues(inputs, known);
  return inputs.flatMap(({ name, type }) =>
    variationsOfOne(type).map((value) => ({ ...base, [name]: value })),
  );
}
