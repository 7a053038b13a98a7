import { backlogsBy, type Backlog, type SortRequest } from "@heatplan/plant";
import type { InputObjectRef, ObjectRef } from "@pothos/core";
import { builder, type SchemaTypes } from "../core/builder.ts";
import { enumOf } from "../core/enums.ts";
import { payload } from "../core/payload.ts";

export const VERSION = "The version that the edit was made from. A stale one gives CONFLICT.";
export const EDIT = "A field that is left out stays as it is; null empties it.";

export const RecordInput = builder.inputType("RecordInput", {
  description: "Names a record of master data.",
  fields: (t) => ({
    code: t.string({ required: true }),
    version: t.int({ required: true, description: VERSION }),
  }),
});

export const RecordDeletePayload = payload("RecordDeletePayload", "deletedCode", "String");

export const BacklogType = builder.objectRef<Backlog>("Backlog").implement({
  description: "Open order lines, held ones included, summed up.",
  fields: (t) => ({
    lines: t.exposeInt("lines"),
    pieces: t.exposeFloat("pieces", { description: "A whole number, which may be too large for Int." }),
    kg: t.exposeFloat("kg", { description: "Poured weight. A line without one counts as 0." }),
  }),
});

export function addBacklogField<Record extends { code: string }>(
  type: ObjectRef<SchemaTypes, Record>,
  lineField: Parameters<typeof backlogsBy>[2],
): void {
  builder.objectField(type as unknown as ObjectRef<SchemaTypes, { code: string }>, "backlog", (t) =>
    t.loadable({
      type: BacklogType,
      description: "Its open order lines.",
      load: (codes: string[], { plant, actor }) => backlogsBy(plant, actor, lineField, codes),
      resolve: ({ code }) => code,
    }),
  );
}

/** The input `NameSort` and its enum `NameSortKey`. */
export function sortInput<const Key extends string>(
  name: string,
  keys: readonly Key[],
): InputObjectRef<SchemaTypes, SortRequest<Key>> {
  const keyEnum = enumOf<string>(`${name}SortKey`, "What the list can be sorted by.", keys);
  return builder.inputType(`${name}Sort`, {
    description: "Rows without a value come last in both directions.",
    fields: (t) => ({
      by: t.field({ type: keyEnum, required: true }),
      descending: t.boolean({ defaultValue: false }),
    }),
  }) as InputObjectRef<SchemaTypes, SortRequest<Key>>;
}
