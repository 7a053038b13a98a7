import { groupBy, indexBy, required, sumBy } from "@heatplan/common";
import { cavitiesOf, moldGrams, moldsFor, patternOf, toGrams } from "../problem/molds.ts";
import { priorities } from "../problem/priorities.ts";
import type { Problem } from "../problem/problem.ts";
import { heatCapacityGrams } from "../problem/shop-day.ts";
import { settingsOn, tallyDay, type DayTally, type HeatTally, type ItemTally } from "./day-tally.ts";
import type { Heat, ScheduleDay } from "./plan.ts";

export interface ItemMeasure {
  order: string;
  pieces: number;
  molds: number;
  /** Pieces that the whole molds hold beyond those that count for the line. */
  surplus: number;
  /** The whole molds, surplus included. */
  pouredKg: number;
}

export interface HeatWeights {
  pouredKg: number;
  /** What the heat can pour into molds. A wash has none. */
  capacityKg: number;
  /** Given where the furnace keeps a reserve or pigs: all that is melted, and the part that is pigged. */
  tapKg?: number;
  piggedKg?: number;
  items: ItemMeasure[];
}

export interface HeatMeasure extends HeatWeights {
  objective: number;
}

export interface PlanMeasure {
  objective: number;
  pouredKg: number;
  /** Of the plan's heats; a heat that was left out does not count. */
  capacityKg: number;
  heats: HeatMeasure[];
  /** Every flask that the problem lists; `available` is what is free on the plan date. */
  flasks: { code: string; used: number; available: number }[];
  /** The patterns in the plan, with their limits over the days on which its molds are made. */
  patterns: { casting: string; molds: number; limit: number }[];
}

type Weighed = Omit<HeatTally, "index" | "items"> & { items: Omit<ItemTally, "batches" | "standing">[] };

function measureItem({ line, pieces, molds, grams }: Weighed["items"][number]): ItemMeasure {
  return {
    order: line.id,
    pieces,
    molds,
    surplus: molds * cavitiesOf(line) - pieces,
    pouredKg: grams / 1000,
  };
}

/** The furnaces of a tandem share the poured weight as they share the capacity. */
function tapOf({ family, furnace, partner, grams }: Weighed): Pick<HeatMeasure, "tapKg" | "piggedKg"> {
  if (!family || !furnace || grams === 0) return {};
  const furnaces = partner ? [furnace, partner] : [furnace];
  const capacity = sumBy(furnaces, (one) => heatCapacityGrams(one, family)) || 1;
  const needed = Math.round(
    sumBy(furnaces, (one) => {
      const share = partner ? heatCapacityGrams(one, family) / capacity : 1;
      return grams * share * (1 + (one.reservePercent ?? 0) / 100) + toGrams(one.reserveKg ?? 0);
    }),
  );
  const pigged = Math.max(0, toGrams(furnace.pigsUpToKg ?? 0) - needed);
  if (needed + pigged === grams) return {};
  return { tapKg: (needed + pigged) / 1000, ...(pigged > 0 && { piggedKg: pigged / 1000 }) };
}

function capacityGramsOf({ heat, capacityGrams = 0 }: Weighed): number {
  return heat.wash ? 0 : capacityGrams;
}

function measurePatterns({ heats, ledger, patternLimits }: DayTally): PlanMeasure["patterns"] {
  const made = heats.flatMap(({ items }) => items).filter(({ batches }) => batches.length > 0);
  return Array.from(
    groupBy(made, ({ line }) => patternOf(line)),
    ([casting, items]) => {
      const batches = items.flatMap((item) => item.batches);
      const freeOn = (date: string): number =>
        ledger.left("pattern", casting, patternLimits.get(casting) ?? 0, date);
      return {
        casting,
        molds: sumBy(batches, ({ molds }) => molds),
        limit: sumBy(new Set(batches.map(({ date }) => date)), freeOn),
      };
    },
  );
}

function weighHeat(heat: Weighed): HeatWeights {
  return {
    pouredKg: heat.grams / 1000,
    capacityKg: capacityGramsOf(heat) / 1000,
    ...tapOf(heat),
    items: heat.items.map(measureItem),
  };
}

function measureHeat(heat: HeatTally, priorityOf: Map<string, number | undefined>): HeatMeasure {
  const worth = ({ line, pieces }: ItemTally): number =>
    (priorityOf.get(line.id) ?? 0) * line.pouredKg * pieces;
  return { ...weighHeat(heat), objective: sumBy(heat.items, worth) };
}

/** The weights alone of each day's heats, in far less time than `measurePlan` takes for them. */
export function weighDays(problem: Problem, days: readonly ScheduleDay[]): HeatWeights[][] {
  const lines = indexBy(problem.orders, ({ id }) => id);
  return days.map(({ date, heats }) => {
    const { settingOf } = settingsOn({ ...problem, planDate: date });
    return heats.map((heat) => {
      const items = heat.items.map(({ order, pieces }) => {
        const line = required(lines.get(order), "a planned line");
        const molds = moldsFor(line, pieces);
        return { line, pieces, molds, grams: molds * moldGrams(line) };
      });
      return weighHeat({ heat, ...settingOf(heat), items, grams: sumBy(items, ({ grams }) => grams) });
    });
  });
}

/** The figures of a day's plan, whether or not it keeps the rules. Items of unknown lines are left out. */
export function measurePlan(problem: Problem, heats: readonly Heat[]): PlanMeasure {
  const day = tallyDay(problem, heats);
  const ranked = priorities(problem);
  const priorityOf = new Map(problem.orders.map((line, index) => [line.id, ranked[index]?.value]));
  const measured = day.heats.map((heat) => measureHeat(heat, priorityOf));
  return {
    objective: sumBy(measured, (heat) => heat.objective),
    pouredKg: sumBy(day.heats, (heat) => heat.grams) / 1000,
    capacityKg: sumBy(day.heats, capacityGramsOf) / 1000,
    heats: measured,
    flasks: problem.flasks.map((flask) => ({
      code: flask.code,
      used: day.uses.on("flask", flask.code, problem.planDate),
      available: day.ledger.flasksFree(flask, problem.planDate),
    })),
    patterns: measurePatterns(day),
  };
}
