/** Turns what a planner asked for into a complete request, or refuses it. */
import { addDays, daysBetween, figure, quote } from "@heatplan/common";
import { GOALS, METHODS } from "@heatplan/solver";
import { z } from "zod";
import type { Records } from "../book/problem-of.ts";
import { fields, remedy } from "../core/fields.ts";
import { refuse, refuseMissing } from "../core/refusal.ts";
import type { Forecast } from "../forecast/forecast.ts";
import { HORIZON_DAYS } from "../forecast/horizon.ts";
import { withFurnaceSettings } from "../plans/furnace-settings.ts";
import { followsPolicy } from "../plans/plan-policy.ts";
import { PLAN_STARTS, type FurnaceSetting, type PlanRequest, type PlanStart } from "../plans/plan-record.ts";
import { daysToPlan, shopDay } from "./plan-defaults.ts";

const furnaceSetting = z.object({
  code: fields.code,
  heats: fields.heatsPerDay.nullish(),
  capacityKg: fields.kg.nullish(),
});

export const runInput = z.object({
  date: fields.planDate.nullish(),
  days: z.int().min(1).max(90).nullish(),
  startFrom: z.enum(PLAN_STARTS).nullish(),
  method: z.enum(METHODS).nullish(),
  goal: z.enum(GOALS).nullish(),
  weights: fields.weights.nullish(),
  furnaces: z
    .array(furnaceSetting)
    .refine(
      (list) => new Set(list.map(({ code }) => code)).size === list.length,
      remedy({ en: "List each furnace once.", zh: "每台熔炉只能列出一次。" }),
    )
    .nullish(),
  seed: z.int().min(0).nullish(),
  timeLimitSeconds: z.number().min(0.1).max(600).nullish(),
});

export function requestOf(
  records: Records,
  input: z.output<typeof runInput>,
  forecast?: Forecast,
): PlanRequest {
  const { weights, goal } = records.settings;
  const due = daysToPlan(records, forecast);
  const request = {
    date: input.date ?? due.date,
    days: input.days ?? (input.date ? 1 : due.days),
    method: input.method ?? "optimize",
    goal: input.goal ?? goal,
    weights: input.weights ?? weights,
    furnaces: (input.furnaces ?? []).map(({ code, heats, capacityKg }) => ({
      code,
      heats: heats ?? undefined,
      capacityKg: capacityKg ?? undefined,
    })),
    seed: input.seed ?? 1,
    timeLimitSeconds: input.timeLimitSeconds ?? undefined,
  };
  refuseUnfitRequest(records, request);
  const startFrom = startOf(records, request, input.startFrom);
  return { ...request, startFrom, isTrial: !followsPolicy(request, records.settings) };
}

/** The schedule is made by the better method under the plant's policy, and only so far ahead. */
function startOf({ settings }: Records, request: PlanRequest, asked?: PlanStart | null): PlanStart {
  const isPossible =
    request.method === "optimize" &&
    followsPolicy({ ...request, startFrom: "schedule" }, settings) &&
    daysBetween(settings.today, request.date) < HORIZON_DAYS;
  if (asked === "schedule" && !isPossible) {
    const text = {
      en: `A run can start from the schedule only within ${HORIZON_DAYS} days, with the plant's weights and goal, and not by the classical method. Leave those as they are, or start from scratch.`,
      zh: `只有在 ${HORIZON_DAYS} 天以内、使用工厂的权重和目标且不用经典方法时，才能基于排程排产。请保持这些设置不变，或选择从头排产。`,
    };
    refuse("INVALID", text, "startFrom");
  }
  return asked ?? (isPossible ? "schedule" : "scratch");
}

export function refuseUnfitRequest(records: Records, { date, furnaces }: PlanRequest): void {
  const { today } = records.settings;
  if (records.furnaces.length === 0) {
    refuse("WRONG_STATE", {
      en: "The plant has no furnace. Add one under Furnaces, then plan.",
      zh: "工厂还没有熔炉。请先在“熔炉”中添加，再排产。",
    });
  }
  if (date < today) {
    refuse(
      "INVALID",
      {
        en: `Date cannot be ${date}: it has passed. Give ${today} or later.`,
        zh: `日期不能是 ${date}：该日已过去。请填写 ${today} 或之后的日期。`,
      },
      "date",
    );
  }
  const day = shopDay(withFurnaceSettings(records, furnaces), date);
  if (!day.isWorkingDay) {
    refuse(
      "INVALID",
      {
        en: `${date} is not a working day. Choose another, or make it an extra day in the calendar.`,
        zh: `${date} 不是工作日。请另选日期，或在日历中将其设为加班日。`,
      },
      "date",
    );
  }
  for (const [index, setting] of furnaces.entries()) {
    const furnace =
      day.furnaces.find(({ code }) => code === setting.code) ??
      refuseMissing({ en: "furnace", zh: "熔炉" }, setting.code, `furnaces.${index}.code`);
    for (const field of ["heats", "capacityKg"] as const) {
      if ((setting[field] ?? 0) > furnace[field])
        refuseAboveChange(setting, date, furnace[field], `furnaces.${index}.${field}`);
    }
  }
}

/** Such a run could only give an empty draft. */
export function refuseFullDays(records: Records, { date, days, furnaces }: PlanRequest): void {
  const asked = withFurnaceSettings(records, furnaces);
  const shopDays = Array.from({ length: days }, (_, day) => shopDay(asked, addDays(date, day)));
  const offers = shopDays.flatMap((day) => (day.isWorkingDay ? day.furnaces : []));
  const hasRoom = offers.some(({ heats, releasedHeats }) => heats > releasedHeats);
  if (hasRoom || offers.every(({ releasedHeats }) => releasedHeats === 0)) return;
  const text = {
    en: `Every heat of ${date} is released already. Choose a later date, or give a furnace more heats for that day.`,
    zh: `${date} 的炉次已全部下达。请选择之后的日期，或为某台熔炉增加当天的炉次数。`,
  };
  refuse("WRONG_STATE", text, "date");
}

function refuseAboveChange({ code }: FurnaceSetting, date: string, limit: number, field: string): never {
  const text = {
    en: `A dated change limits furnace ${quote(code)} to ${figure(limit)} here on ${date}. Give at most that, or edit the change under Furnaces.`,
    zh: `熔炉 ${quote(code)} 在 ${date} 受临时变更限制，此项最多为 ${figure(limit)}。请勿超过此值，或在“熔炉”中修改该变更。`,
  };
  refuse("INVALID", text, field);
}
