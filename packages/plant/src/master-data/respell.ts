/**
 * Codes match in any letter case, and a typed one takes the plant's spelling. But whoever retypes the code that a
 * record already has, in other letters, corrects that spelling for the whole plant.
 */
import {
  castings,
  customerAliases,
  customers,
  families,
  familyGrades,
  grades,
  heatItems,
  heats,
  orderLines,
  promises,
  stock,
  stockEntries,
  type Transaction,
} from "@heatplan/db";
import { eq, inArray, sql, type SQL } from "drizzle-orm";
import type { PgColumn } from "drizzle-orm/pg-core";
import type { Change } from "../core/change.ts";
import { gradeSpeller } from "../book/grade-speller.ts";
import { CASTING, CUSTOMER, findRecord, requireRecord } from "./records.ts";

interface Respelling {
  from: string;
  to: string;
}

/** Does nothing unless `typed` is `stored` in other letters. */
type Respell = (work: Change, stored: string | null, typed: string | null | undefined) => Promise<void>;

function whenRetyped(respell: (work: Change, respelling: Respelling) => Promise<void>): Respell {
  return async (work, from, to) => {
    if (!from || !to || from === to || from.toLowerCase() !== to.toLowerCase()) return;
    await respell(work, { from, to });
    work.touch("MASTER_DATA", "ORDERS", "HEATS");
  };
}

/** A form that was opened before must not write the old spelling back, so records get a new version. */
function nextVersion({ version }: { version: PgColumn }): { version: SQL } {
  return { version: sql`${version} + 1` };
}

async function respellEnquiries(tx: Transaction, field: string, { from, to }: Respelling): Promise<void> {
  await tx
    .update(promises)
    .set({ enquiry: sql`${promises.enquiry} || jsonb_build_object(${field}::text, ${to}::text)` })
    .where(sql`${promises.enquiry} ->> ${field}::text = ${from}`);
}

export const respellGrade = whenRetyped(async ({ tx, audit }, { from, to }) => {
  // Where the plant has both spellings, the record only changes from one to the other.
  if ((await gradeSpeller(tx))(to) === to) return;
  const family = tx
    .select({ code: familyGrades.family })
    .from(familyGrades)
    .where(eq(familyGrades.grade, from));
  await tx.update(families).set(nextVersion(families)).where(inArray(families.code, family));
  await tx
    .update(grades)
    .set({ code: to, ...nextVersion(grades) })
    .where(eq(grades.code, from));
  for (const table of [castings, orderLines]) {
    await tx
      .update(table)
      .set({ grade: to, ...nextVersion(table) })
      .where(eq(table.grade, from));
  }
  for (const table of [familyGrades, heatItems, stock, stockEntries]) {
    await tx.update(table).set({ grade: to }).where(eq(table.grade, from));
  }
  await tx.update(orderLines).set({ statedGrade: to }).where(eq(orderLines.statedGrade, from));
  await tx.update(heats).set({ meltGrade: to }).where(eq(heats.meltGrade, from));
  const limits = sql`${heats.gradeLimits} -> ${from}::text`;
  await tx
    .update(heats)
    .set({
      gradeLimits: sql`(${heats.gradeLimits} - ${from}::text) || jsonb_build_object(${to}::text, ${limits})`,
    })
    .where(sql`${limits} is not null`);
  await respellEnquiries(tx, "grade", { from, to });
  audit({ subject: "grade", key: to, action: "update", before: { code: from }, after: { code: to } });
});

export const respellCustomer = whenRetyped(async ({ tx, audit }, { from, to }) => {
  const customer = await requireRecord(tx, CUSTOMER, to, "customer");
  if (customer.code !== from) return;
  await tx.insert(customers).values({ ...customer, code: to, version: customer.version + 1 });
  await tx
    .update(orderLines)
    .set({ customer: to, ...nextVersion(orderLines) })
    .where(eq(orderLines.customer, from));
  for (const table of [promises, customerAliases]) {
    await tx.update(table).set({ customer: to }).where(eq(table.customer, from));
  }
  await tx.delete(customers).where(eq(customers.code, from));
  audit({ subject: "customer", key: to, action: "update", before: { code: from }, after: { code: to } });
});

export const respellCasting = whenRetyped(async (work, { from, to }) => {
  const { tx, audit } = work;
  const casting = await requireRecord(tx, CASTING, to, "casting");
  if (casting.code !== from) return;
  await tx.insert(castings).values({ ...casting, code: to, version: casting.version + 1 });
  await tx
    .update(orderLines)
    .set({ casting: to, ...nextVersion(orderLines) })
    .where(eq(orderLines.casting, from));
  for (const table of [heatItems, promises, stock, stockEntries]) {
    await tx.update(table).set({ casting: to }).where(eq(table.casting, from));
  }
  await respellEnquiries(tx, "casting", { from, to });
  await tx.delete(castings).where(eq(castings.code, from));
  await renamePattern(work, { from, to });
  audit({ subject: "casting", key: to, action: "update", before: { code: from }, after: { code: to } });
});

/** A pattern that goes by a casting's code is spelled as that casting is. */
export const respellPattern = whenRetyped(async (work, { from, to }) => {
  if (await findRecord(work.tx, CASTING, from)) await respellCasting(work, from, to);
  else await renamePattern(work, { from, to });
});

async function renamePattern({ tx, audit }: Change, { from, to }: Respelling): Promise<void> {
  const sharing = await tx
    .update(castings)
    .set({ pattern: to, ...nextVersion(castings) })
    .where(eq(castings.pattern, from))
    .returning({ code: castings.code });
  await tx.update(heatItems).set({ pattern: to }).where(eq(heatItems.pattern, from));
  await respellEnquiries(tx, "pattern", { from, to });
  for (const { code: key } of sharing) {
    audit({ subject: "casting", key, action: "update", before: { pattern: from }, after: { pattern: to } });
  }
}
