import { DEFAULT_PAGE_SIZE, MAX_PAGE_SIZE, type Page } from "@heatplan/plant";
import type { ObjectRef } from "@pothos/core";
import { builder, type SchemaTypes } from "./builder.ts";

/** Spread these into a list's arguments. */
export const pageArgs = builder.args((t) => ({
  offset: t.int({ defaultValue: 0, description: "Rows to skip." }),
  limit: t.int({ defaultValue: DEFAULT_PAGE_SIZE, description: `Rows to give, at most ${MAX_PAGE_SIZE}.` }),
}));

/** The type `NodePage`. */
export function pageType<Node>(node: ObjectRef<SchemaTypes, Node>): ObjectRef<SchemaTypes, Page<Node>> {
  return builder.objectRef<Page<Node>>(`${node.name}Page`).implement({
    fields: (t) => ({
      totalCount: t.exposeInt("totalCount", { description: "Rows that match, on all pages." }),
      nodes: t.field({ type: [node], resolve: ({ nodes }) => nodes }),
    }),
  });
}
