/** The changes worth trying: more of whatever the late lines of the coming weeks wait for. */
import { addTo } from "@heatplan/common";
import { fields } from "../core/fields.ts";
import type { CurrentSchedule } from "../forecast/current-schedule.ts";
import type { ShopChange } from "./changes.ts";
import { crewsOf, nextDayOff } from "./choices.ts";
import { lastComparedDay } from "./figures.ts";

const MORE = 0.25;
const FEWEST_FLASKS = 2;
const MOST_OF_A_KIND = 2;
const MOST_SHORTAGES = 4;

/** The codes of one kind of shortage, with the late lines that wait for each. A week's bottleneck counts as one. */
function shortOf(
  { book, forecast }: CurrentSchedule,
  kind: "flask" | "pattern" | "crew",
): [string, number][] {
  const lastDay = lastComparedDay(book);
  const isDue = (id: string): boolean => (book.lineById.get(id)?.dueDate ?? lastDay) < lastDay;
  const waiting = new Map<string, number>();
  for (const { reason, orders } of forecast.projection.reasons) {
    if (reason.code === kind && reason.subject) addTo(waiting, reason.subject, orders.filter(isDue).length);
  }
  for (const week of forecast.projection.bottlenecks) {
    if (week.kind === kind && week.code && week.monday <= lastDay) addTo(waiting, week.code, 1);
  }
  return [...waiting]
    .filter(([, lines]) => lines > 0)
    .sort(([, a], [, b]) => b - a)
    .slice(0, MOST_OF_A_KIND);
}

/** The likeliest first. A further heat and a shift are always tried, since a line's reason names only one cause. */
export function likelyRemedies(current: CurrentSchedule): ShopChange[] {
  const { book } = current;
  const more = (amount: number | null | undefined): number => Math.max(1, Math.ceil(MORE * (amount ?? 0)));
  const shortages: (readonly [ShopChange, number])[] = [
    ...shortOf(current, "flask").map(([flask, lines]) => {
      const count = Math.max(FEWEST_FLASKS, more(book.flasks.find(({ code }) => code === flask)?.available));
      return [{ kind: "flasks", flask, count }, lines] as const;
    }),
    ...shortOf(current, "crew").map(([area, lines]) => {
      const hours = more(crewsOf(book).find(({ code }) => code === area)?.hoursPerDay);
      return [{ kind: "crew", area, hours }, lines] as const;
    }),
    ...shortOf(current, "pattern").map(([pattern, lines]) => [{ kind: "pattern", pattern }, lines] as const),
  ];
  const remedies = shortages
    .sort(([, a], [, b]) => b - a)
    .slice(0, MOST_SHORTAGES)
    .map(([change]) => change);

  const [largest] = book.furnaces
    .filter(({ heatsPerDay }) => heatsPerDay > 0 && fields.heatsPerDay.safeParse(heatsPerDay + 1).success)
    .sort((a, b) => b.capacityKg - a.capacityKg);
  if (largest) remedies.push({ kind: "heats", furnace: largest.code, count: 1 });
  const dayOff = nextDayOff(book);
  if (largest && dayOff) remedies.push({ kind: "shift", from: dayOff });
  return remedies;
}
