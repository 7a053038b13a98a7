/** Whether a released heat can be melted in another place. The solver's checker judges it. */
import { indexBy, required } from "@heatplan/common";
import { heats, type Transaction } from "@heatplan/db";
import { checkPlan, furnacesOn, measurePlan, wordBreach } from "@heatplan/solver";
import type * as solver from "@heatplan/solver";
import { inArray } from "drizzle-orm";
import { sequenceIn } from "../book/linings.ts";
import { problemOf } from "../book/problem-of.ts";
import { readShop } from "../book/shop.ts";
import { Refusal, refuse, type Objection } from "../core/refusal.ts";
import type { Reader, Settings } from "../core/settings.ts";
import type { Heat, HeatItem } from "./heat.ts";
import { moldObjections } from "./move-molds.ts";
import type { Place } from "./place-heat.ts";

/** No decision makes a furnace hold more. */
const FIRM_RULES: solver.RuleName[] = ["known-names", "furnace-family", "heat-capacity", "tandem"];
/** A planner may decide on overtime, a light heat or borrowed flasks. */
const LIMITS: solver.RuleName[] = ["working-day", "minimum-charge", "flask-stock"];

type Figures = Pick<Heat, "capacityKg" | "tapKg" | "piggedKg" | "beyondLimits">;

/** Returns the figures that the heat has there and the limits that it passes, or refuses what no decision allows. */
export async function checkMove(
  reader: Reader,
  settings: Settings,
  heat: Heat,
  place: Place,
): Promise<{ figures: Figures; limits: Objection[] }> {
  const { today } = settings;
  if (place.date < today && place.date !== heat.date) {
    const text = {
      en: `${place.date} has passed. If heat ${heat.number} was poured then, give that day in its report.`,
      zh: `${place.date} 已过去。如果炉次 ${heat.number} 是那天浇注的，请在报工时填写该日期。`,
    };
    refuse("INVALID", text, "date");
  }
  const shop = await readShop(reader, place.date < today ? place.date : today);
  const releasedHeats = shop.releasedHeats.filter(({ number }) => number !== heat.number);
  const items = heat.items.filter(({ pieces }) => pieces > 0);
  const problem: solver.Problem = {
    ...problemOf({ ...shop, releasedHeats, settings, lines: [] }, place.date),
    orders: items.map(lineOf),
    molding: undefined,
  };
  const moved: solver.Heat = {
    ...{ family: heat.family, wash: heat.wash, furnace: place.furnace, with: place.with ?? undefined },
    items: items.map(({ orderLine, pieces }) => ({ order: orderLine, pieces })),
  };

  const violations = checkPlan(problem, [moved]).filter(
    ({ rule }) => rule !== "flask-stock" || place.date !== heat.date,
  );
  const objections = (rules: solver.RuleName[], code: Objection["code"]): Objection[] =>
    violations
      .filter(({ rule }) => rules.includes(rule))
      .map((violation) => ({ code, text: wordBreach(violation, heat.number) }));
  const firm = [...outages(problem, place), ...objections(FIRM_RULES, "RULE_BROKEN")];
  const limits = objections(LIMITS, "LIMIT");
  if (firm.length > 0) throw new Refusal(firm);

  const measure = required(measurePlan(problem, [moved]).heats[0], "the heat's measure");
  const figures = {
    beyondLimits: limits.length > 0,
    capacityKg: measure.capacityKg,
    tapKg: measure.tapKg ?? null,
    piggedKg: measure.piggedKg ?? null,
  };
  const clock = { ...settings, calendar: problem.calendar };
  return { figures, limits: [...limits, ...(await moldObjections(reader, clock, heat, place.date))] };
}

function outages({ furnaces }: solver.Problem, place: Place): Objection[] {
  return furnacesOn({ furnaces }, place.date)
    .filter((own) => own.heats === 0 && (own.code === place.furnace || own.code === place.with))
    .map(({ code }) => ({
      code: "RULE_BROKEN",
      text: {
        en: `Furnace ${code} is out of service on ${place.date}. Choose another furnace or day.`,
        zh: `熔炉 ${code} 在 ${place.date} 停用。请选择其他熔炉或日期。`,
      },
    }));
}

/** The item as a line of its own, with the weights that it was released with. */
function lineOf(item: HeatItem): solver.OrderLine {
  const { casting, customer, grade, dueDate, cavities } = item;
  return {
    ...{ id: item.orderLine, casting, customer, credit: "C", grade, dueDate, cavities },
    pouredKg: item.pieceKg,
    quantity: item.pieces,
    moldsPerDay: item.molds,
    flasks: Object.fromEntries(item.flasks.map(({ flask, count }) => [flask, count])),
  };
}

/** Accepts extra heats where furnaces' days now hold more than they offer, washes included, and names those days. */
export async function makeRoom(
  tx: Transaction,
  settings: Settings,
  days: readonly Pick<Place, "date" | "furnace">[],
): Promise<Objection[]> {
  const shop = await readShop(tx, settings.today);
  const { furnaces } = problemOf({ ...shop, settings, lines: [] }, settings.today);
  const limits: Objection[] = [];
  for (const { date, furnace } of indexBy(days, (day) => `${day.date} ${day.furnace}`).values()) {
    const offered = furnacesOn({ furnaces }, date).find(({ code }) => code === furnace)?.heats ?? 0;
    const own = shop.releasedHeats.filter(
      (heat) => heat.date === date && sequenceIn(heat, furnace) < Infinity,
    );
    if (own.length <= offered) continue;
    limits.push({
      code: "LIMIT",
      text: {
        en: `Furnace ${furnace} would melt ${own.length} heats on ${date}, washes included, and it offers ${offered}.`,
        zh: `熔炉 ${furnace} 在 ${date} 将熔炼 ${own.length} 炉（含洗炉），而它只能熔炼 ${offered} 炉。`,
      },
    });
    const numbers = own.map(({ number }) => number);
    await tx.update(heats).set({ beyondLimits: true }).where(inArray(heats.number, numbers));
  }
  return limits;
}
