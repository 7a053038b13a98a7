import { openBackup } from "../../packages/db/src/index.ts";

/** What a backup holds, in an order that does not depend on how the rows lay on the disk. */
export async function contentsOf(file: string) {
  const { header, entries } = await openBackup(file);
  const tables: { table: string; rows: string[] }[] = [];
  let sequences;
  for await (const entry of entries) {
    if (Array.isArray(entry)) tables.at(-1).rows.push(JSON.stringify(entry));
    else if ("table" in entry) tables.push({ ...entry, rows: [] });
    else sequences = entry.sequences;
  }
  for (const { rows } of tables) rows.sort();
  return { secret: header.secret, tables, sequences };
}
