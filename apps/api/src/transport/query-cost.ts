/**
 * How deep and how costly a document is, measured before anything is run.
 *
 * The cost estimates the values in the reply: each field counts 1, times the length of every list above it.
 * A page is as long as its `limit` says, whether that is written in place, sent as a variable or left at
 * its default. The cost rules of graphql-armor see neither variables nor list types, so they are not used.
 */
import {
  type DocumentNode,
  type FieldNode,
  type FragmentDefinitionNode,
  getNamedType,
  getNullableType,
  type GraphQLField,
  type GraphQLNamedType,
  type GraphQLSchema,
  isInterfaceType,
  isListType,
  isObjectType,
  Kind,
  type SelectionNode,
  type SelectionSetNode,
  valueFromASTUntyped,
} from "graphql";

const ASSUMED_LIST_LENGTH = 10;
const ASSUMED_PAGE_LENGTH = 50;
/** Every field of Query, Mutation or Subscription is at least one trip to the database. */
const ROOT_FIELD_COST = 5_000;

export interface Measure {
  readonly depth: number;
  readonly cost: number;
}

export type Variables = Readonly<Record<string, unknown>>;

interface Walk {
  readonly schema: GraphQLSchema;
  readonly variables: Variables;
  readonly fragments: ReadonlyMap<string, FragmentDefinitionNode>;
  /** A fragment is measured once, or fragments that each spread the next twice would take for ever. */
  readonly measuredFragments: Map<string, Measure>;
}

interface Parent {
  readonly type: GraphQLNamedType | null | undefined;
  /** Set inside a field that takes a `limit`: the length of its `nodes`. */
  readonly pageLength?: number;
}

/** The worst of the document's definitions. It may be invalid, but must have no fragment cycle. */
export function measureDocument(
  schema: GraphQLSchema,
  document: DocumentNode,
  variables: Variables,
): Measure {
  const fragments = document.definitions.filter((node) => node.kind === Kind.FRAGMENT_DEFINITION);
  const operations = document.definitions.filter((node) => node.kind === Kind.OPERATION_DEFINITION);
  const walkWith = (values: Variables): Walk => ({
    schema,
    variables: values,
    fragments: new Map(fragments.map((fragment) => [fragment.name.value, fragment])),
    measuredFragments: new Map(),
  });

  const ofOperations = operations.map((operation) => {
    const defaults = (operation.variableDefinitions ?? []).map(({ variable, defaultValue }) => {
      return [variable.name.value, defaultValue && valueFromASTUntyped(defaultValue)] as const;
    });
    const walk = walkWith({ ...Object.fromEntries(defaults), ...variables });
    return measureSet(walk, operation.selectionSet, { type: schema.getRootType(operation.operation) });
  });
  // Validation walks unused fragments too.
  const walk = walkWith(variables);
  const ofFragments = fragments.map((fragment) => measureSet(walk, fragment.selectionSet, { type: null }));

  return {
    depth: Math.max(0, ...ofOperations.map(({ depth }) => depth)),
    cost: Math.max(0, ...[...ofOperations, ...ofFragments].map(({ cost }) => cost)),
  };
}

function measureSet(walk: Walk, set: SelectionSetNode | undefined, parent: Parent): Measure {
  let depth = 0;
  let cost = 0;
  for (const selection of set?.selections ?? []) {
    const measure = measureSelection(walk, selection, parent);
    depth = Math.max(depth, measure.depth);
    cost += measure.cost;
  }
  return { depth, cost };
}

function measureSelection(walk: Walk, selection: SelectionNode, parent: Parent): Measure {
  if (selection.kind === Kind.FIELD) return measureField(walk, selection, parent);
  if (selection.kind === Kind.FRAGMENT_SPREAD) return measureSpread(walk, selection.name.value, parent);
  const condition = selection.typeCondition?.name.value;
  const type = condition ? walk.schema.getType(condition) : parent.type;
  return measureSet(walk, selection.selectionSet, { ...parent, type });
}

function measureSpread(walk: Walk, name: string, parent: Parent): Measure {
  const fragment = walk.fragments.get(name);
  if (!fragment) return { depth: 0, cost: 1 };

  const key = `${name} ${parent.pageLength}`;
  const type = walk.schema.getType(fragment.typeCondition.name.value);
  const measure =
    walk.measuredFragments.get(key) ?? measureSet(walk, fragment.selectionSet, { ...parent, type });
  walk.measuredFragments.set(key, measure);
  return measure;
}

function measureField(walk: Walk, node: FieldNode, parent: Parent): Measure {
  const name = node.name.value;
  const hasFields = isObjectType(parent.type) || isInterfaceType(parent.type);
  const field = hasFields ? parent.type.getFields()[name] : undefined;
  const limit = field && limitOf(walk, node, field);
  const inner = measureSet(walk, node.selectionSet, { type: getNamedType(field?.type), pageLength: limit });

  const isList = isListType(getNullableType(field?.type));
  const listLength = limit ?? (name === "nodes" ? parent.pageLength : undefined) ?? ASSUMED_LIST_LENGTH;
  const ownCost = field && isRoot(walk.schema, parent.type) ? ROOT_FIELD_COST : 1;
  return {
    // The standard introspection query is deep by nature, and graphql-js has a depth rule of its own for it.
    depth: isIntrospection(node) ? 1 : inner.depth + 1,
    cost: ownCost + inner.cost * (isList ? listLength : 1),
  };
}

export function isIntrospection({ name }: FieldNode): boolean {
  return name.value === "__schema" || name.value === "__type";
}

function limitOf(walk: Walk, node: FieldNode, field: GraphQLField<unknown, unknown>): number | undefined {
  const declared = field.args.find(({ name }) => name === "limit");
  if (!declared) return undefined;
  const written = node.arguments?.find(({ name }) => name.value === "limit");
  const limit = (written && valueFromASTUntyped(written.value, walk.variables)) ?? declared.defaultValue;
  return typeof limit === "number" ? Math.max(limit, 1) : ASSUMED_PAGE_LENGTH;
}

function isRoot(schema: GraphQLSchema, type: Parent["type"]): boolean {
  const roots: Parent["type"][] = [
    schema.getQueryType(),
    schema.getMutationType(),
    schema.getSubscriptionType(),
  ];
  return roots.includes(type);
}
