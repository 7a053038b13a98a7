import { heatItems, heats, orderLines, type Transaction } from "@heatplan/db";
import { eq, inArray, sql, type SQL } from "drizzle-orm";

/** Derives the good and released pieces of these heats' lines from all their heats. Call it after any change to a heat. */
export async function recountLines(tx: Transaction, heatNumbers: number[]): Promise<void> {
  const linesOfHeats = tx
    .select({ id: heatItems.orderLine })
    .from(heatItems)
    .where(inArray(heatItems.heatNumber, heatNumbers));

  const sumOverHeats = (
    pieces: typeof heatItems.pieces | typeof heatItems.goodPieces,
    status: "released" | "poured",
  ): SQL =>
    sql`(${tx
      .select({ sum: sql`coalesce(sum(${pieces}), 0)` })
      .from(heatItems)
      .innerJoin(heats, eq(heats.number, heatItems.heatNumber))
      .where(sql`${heatItems.orderLine} = ${orderLines.id} and ${heats.status} = ${status}`)})`;

  await tx
    .update(orderLines)
    .set({
      goodPieces: sumOverHeats(heatItems.goodPieces, "poured"),
      releasedPieces: sumOverHeats(heatItems.pieces, "released"),
    })
    .where(inArray(orderLines.id, linesOfHeats));
}
