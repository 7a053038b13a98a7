/**
 * Step 4: free a few heats and solve them anew, as a small day of their own with the same tree as step 5.
 *
 * Their families compete with a few others, so a move may change families as well as molds. When moves stop paying, a
 * kick bars one of the freed lots and takes the result even though it is worse; the walk goes on from there for as long
 * as it stays near the best plan. A move has a fixed limit of steps, whatever the size of the day.
 */
import { randomInteger, randomPick, type Random } from "@heatplan/common";
import { countLots, dayAfter, totalValue, type Charge, type Day } from "../day/day.ts";
import type { Budget } from "../search/budget.ts";
import { Incumbent } from "../search/incumbent.ts";
import { heatWorth, type Prices } from "./bound/prices.ts";
import { HeatTree } from "./prove/tree.ts";

const MOST_FREED = 4;
const RIVAL_FAMILIES = 3;
const STEPS = 100_000;
/** Fruitless moves for each heat before a kick. */
const PATIENCE = 2;
/** How far the walk may stay below the best plan, as a share of a heat's worth. */
const STRAY = 0.03;

export class Improver {
  private current: Charge[] = [];
  private bestSeen = -Infinity;
  private fruitless = 0;
  private readonly core: Day;
  private readonly prices: Prices;
  private readonly incumbent: Incumbent;
  private readonly random: Random;
  private readonly budget: Budget;

  constructor(core: Day, prices: Prices, incumbent: Incumbent, random: Random, budget: Budget) {
    this.core = core;
    this.prices = prices;
    this.incumbent = incumbent;
    this.random = random;
    this.budget = budget;
  }

  move(): void {
    const { incumbent } = this;
    const isKick = this.fruitless >= PATIENCE * this.current.length;
    if (incumbent.value > this.bestSeen || (isKick && this.hasStrayed())) this.current = incumbent.charges;

    const freed = this.chooseHeats();
    const kept = this.current.filter((charge) => !freed.includes(charge));
    const day = this.dayOf(freed, kept);
    const before = totalValue(freed);
    const local = isKick ? this.resolve(this.withoutOneLot(day, freed), []) : this.resolve(day, freed);
    this.fruitless = isKick || local.value > before ? 0 : this.fruitless + 1;
    this.current = [...kept, ...local.charges];
    if (local.value > before) incumbent.offer(this.current);
    this.bestSeen = incumbent.value;
  }

  private hasStrayed(): boolean {
    const { value } = this.incumbent;
    return (
      this.current.length === 0 || value - totalValue(this.current) > STRAY * heatWorth(this.core, value)
    );
  }

  private chooseHeats(): Charge[] {
    const count = Math.min(this.current.length, randomInteger(this.random, 2, MOST_FREED));
    const freed = new Set<Charge>();
    while (freed.size < count) freed.add(randomPick(this.random, this.current));
    return [...freed];
  }

  private dayOf(freed: Charge[], kept: Charge[]): Day {
    const { core } = this;
    const families = new Set(freed.map((charge) => charge.kind.family));
    for (let rival = 0; rival < RIVAL_FAMILIES; rival += 1)
      families.add(randomPick(this.random, core.books).family);
    const chosen = { ...core, books: core.books.filter((book) => families.has(book.family)) };
    this.budget.spend(500 + 50 * kept.length + 3 * countLots(chosen));
    return dayAfter(chosen, kept);
  }

  private withoutOneLot(day: Day, freed: Charge[]): Day {
    const { item } = randomPick(this.random, randomPick(this.random, freed).lots);
    return {
      ...day,
      books: day.books.map((book) => ({ ...book, lots: book.lots.filter((lot) => lot.item !== item) })),
    };
  }

  private resolve(day: Day, toBeat: Charge[]): Incumbent {
    const { budget } = this;
    const local = new Incumbent(toBeat);
    const tree = new HeatTree(day, { prices: this.prices, proposals: [] }, local, budget);
    const limit = budget.steps + STEPS;
    while (!tree.isDone && budget.steps < limit && !budget.isSpent) tree.plunge();
    return local;
  }
}
