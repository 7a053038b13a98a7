/** How a draft is edited: from the version that the planner saw, within the rules, and so that it can be undone. */
import { isDeepStrictEqual } from "node:util";
import type { CalendarDate, Text } from "@heatplan/common";
import { planRevisions, plans } from "@heatplan/db";
import type { RuleName } from "@heatplan/solver";
import { and, desc, eq, lte } from "drizzle-orm";
import { z } from "zod";
import { change, type Change } from "../core/change.ts";
import { fields } from "../core/fields.ts";
import { permit, type Actor } from "../core/permissions.ts";
import type { Plant } from "../core/plant.ts";
import { refuse, requireVersion } from "../core/refusal.ts";
import type { Reader } from "../core/settings.ts";
import { validate } from "../core/validate.ts";
import { describeDays } from "../heats/described-heat.ts";
import { refuseNewViolations } from "./edit-check.ts";
import { fitTandems, fitWashes } from "./fit-melting.ts";
import { dateOfNamedHeat } from "./named-heat.ts";
import { refuseClashingPins } from "./pins.ts";
import { dayOf } from "./plan-day.ts";
import {
  requirePlan,
  type DraftDay,
  type PlanContent,
  type PlanRecord,
  type UnnamedHeat,
} from "./plan-record.ts";
import { totalsOf } from "./planned-heat.ts";
import { releasesOfPlan, type Release } from "./read-plans.ts";
import { loadSnapshot, type Snapshot } from "./snapshots.ts";
import { fitMoldingDays } from "./molding-days.ts";

const draftTarget = z.object({ planId: z.string(), version: z.int(), date: fields.date.nullish() });
export type DraftTarget = z.input<typeof draftTarget>;

export interface Draft {
  snapshot: Snapshot;
  content: PlanContent;
  /** The day of `content` that is being edited. */
  day: DraftDay;
  /** The days of `content` that are not released. */
  openDays: DraftDay[];
}

/** Resolves to the plan's id. */
export type DraftEdit<Input> = (plant: Plant, actor: Actor, input: DraftTarget & Input) => Promise<string>;

const UNDO_STEPS = 100;

interface EditRules<Input> {
  mayFallShortOf?: RuleName;
  /** Whether it asks more of the pins, which must then be able to hold together. */
  addsPin?: (input: Input) => boolean;
}

/** `apply` changes the draft, and says what it did, with the heats' numbers as they were before. */
export function draftEdit<Schema extends z.ZodObject>(
  schema: Schema,
  apply: (draft: Draft, input: z.output<Schema>) => Text,
  { mayFallShortOf, addsPin }: EditRules<z.output<Schema>> = {},
): DraftEdit<z.input<Schema>> {
  return async (plant, actor, raw) => {
    permit(actor, "PLAN");
    const { planId, version, date } = validate(draftTarget, raw);
    const input = validate(schema, raw);

    async function edited(reader: Reader): Promise<{ plan: PlanRecord; draft: Draft; edit: Text }> {
      const plan = await requirePlan(reader, planId);
      const releases = await releasesOfPlan(reader, plan.id);
      const draft = await openDraft(reader, plan, releases, date ?? dateOfNamedHeat(plan.content, input));
      requireVersion(plan, version);

      const edit = apply(draft, input);
      for (const day of draft.openDays)
        day.heats = day.heats.filter((heat) => heat.wash || heat.items.length > 0);
      fitTandems(draft.snapshot, draft.openDays);
      fitWashes(draft.snapshot, plan.content.days, draft.content.days, draft.openDays);
      fitMoldingDays(draft);
      const contents = { before: plan.content, after: draft.content };
      refuseNewViolations(draft.snapshot, contents, releases, mayFallShortOf);
      return { plan, draft, edit: plan.content.days.length > 1 ? onDay(edit, draft.day.date) : edit };
    }

    // This is a search, so it comes before the lock. The version ties its answer to what is then saved.
    if (addsPin?.(input)) {
      const { draft } = await edited(plant.db);
      await refuseClashingPins(draft.snapshot, draft.content);
    }
    return change(plant, actor, async (current) => {
      const { plan, draft, edit } = await edited(current.tx);
      if (isDeepStrictEqual(draft.content, plan.content)) return plan.id;
      await current.tx
        .insert(planRevisions)
        .values({ planId: plan.id, version, content: plan.content, edit });
      await current.tx
        .delete(planRevisions)
        .where(and(eq(planRevisions.planId, plan.id), lte(planRevisions.version, version - UNDO_STEPS)));
      return saveContent(current, plan, draft.content);
    });
  };
}

function onDay({ en, zh }: Text, date: CalendarDate): Text {
  return { en: `${en} (${date})`, zh: `${zh}（${date}）` };
}

/** Takes back the last edit. A release ends the history, so a released day is never undone. */
export async function undoEdit(plant: Plant, actor: Actor, raw: DraftTarget): Promise<string> {
  permit(actor, "PLAN");
  const { planId, version } = validate(draftTarget, raw);
  return change(plant, actor, async (current) => {
    const plan = await requirePlan(current.tx, planId);
    requireVersion(plan, version);
    const ofPlan = eq(planRevisions.planId, plan.id);
    const [last] = await current.tx
      .select()
      .from(planRevisions)
      .where(ofPlan)
      .orderBy(desc(planRevisions.version))
      .limit(1);
    if (!last)
      refuse("WRONG_STATE", { en: "This plan has no edit to undo.", zh: "此计划没有可撤销的修改。" });
    await current.tx.delete(planRevisions).where(and(ofPlan, eq(planRevisions.version, last.version)));
    return saveContent(current, plan, last.content as PlanContent<UnnamedHeat>);
  });
}

async function openDraft(
  reader: Reader,
  plan: PlanRecord,
  releases: readonly Release[],
  date: CalendarDate | null | undefined,
): Promise<Draft> {
  const content = structuredClone(plan.content);
  const openDays = content.days.filter((day) => !releases.some((release) => release.date === day.date));
  const day = dayOf(content, date);
  if (!openDays.includes(day)) {
    refuse("WRONG_STATE", {
      en: `${day.date} is released and cannot be edited. Withdraw the heat that must change, then plan the day again.`,
      zh: `${day.date} 已下达，不能修改。请撤回需要改动的炉次，再重新排产。`,
    });
  }
  return { snapshot: await loadSnapshot(reader, plan.snapshotId), content, day, openDays };
}

async function saveContent(
  { tx, at, touch }: Change,
  plan: PlanRecord,
  content: PlanContent<UnnamedHeat>,
): Promise<string> {
  const totals = totalsOf(describeDays(await loadSnapshot(tx, plan.snapshotId), content.days));
  await tx
    .update(plans)
    .set({ content, totals, updatedAt: at, version: plan.version + 1 })
    .where(eq(plans.id, plan.id));
  touch("PLANS");
  return plan.id;
}
