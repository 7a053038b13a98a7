/** Odoo's units of measure. Release 18.1 replaced their categories with a tree, and turned `factor` over. */
import { groupBy } from "@heatplan/common";
import { z } from "zod";
import { weightUnitOf } from "../cells/units.ts";

const unit = z.object({ id: z.number(), name: z.string(), factor: z.number().positive() });

export const odooUnit = z.union([
  unit
    .extend({ category_id: z.tuple([z.number(), z.string()]) })
    .transform(({ id, name, factor, category_id }) => ({
      id,
      name,
      size: 1 / factor,
      family: String(category_id[0]),
      isInTree: false,
    })),
  unit.extend({ parent_path: z.string() }).transform(({ id, name, factor, parent_path }) => ({
    id,
    name,
    size: factor,
    family: parent_path.split("/")[0],
    isInTree: true,
  })),
]);

export interface Measure {
  /** 12 for a dozen. */
  piecesEach: number;
  /** For a weight, which counts no pieces: a name that shows it to be one. */
  weightUnit?: string;
}

export interface OdooUnits {
  /** The field of an order line that holds its unit; the same release renamed it. */
  lineField: "product_uom" | "product_uom_id";
  byId: Map<number, Measure>;
}

export function unitsOf(units: z.output<typeof odooUnit>[]): OdooUnits {
  const weights = groupBy(
    units.filter(({ name }) => weightUnitOf(name)),
    ({ family }) => family,
  );
  const measures = units.map(({ id, name, size, family }): [number, Measure] => {
    const weightUnit = weightUnitOf(name) ? name : weights.get(family)?.[0]?.name;
    return [id, { piecesEach: weightUnit ? 1 : size, weightUnit }];
  });
  return {
    lineField: units.some(({ isInTree }) => isInTree) ? "product_uom_id" : "product_uom",
    byId: new Map(measures),
  };
}

/** Odoo keeps two decimals, so 5 pieces are 0.42 dozens. */
export function inPieces(quantity: number, { piecesEach }: Measure): number {
  return piecesEach === 1 ? quantity : Math.round(quantity * piecesEach);
}
