/** For each week, what most often keeps the lines that will be late from being poured. */
import {
  addTo,
  daysBetween,
  figure,
  groupBy,
  mondayOf,
  sumBy,
  type CalendarDate,
  type Text,
} from "@heatplan/common";
import { KINDS, type ResourceKind } from "../limits/kinds.ts";
import { amountOf, freeFor, type Resource } from "../limits/resource.ts";
import type { ScheduleDay } from "../plan/plan.ts";
import { pourByDate } from "../problem/molds.ts";
import type { Problem } from "../problem/problem.ts";
import { countCauses, Holdups, type Causes } from "../reasons/holdups.ts";
import type { Board } from "../schedule/board/board.ts";
import { datesOf } from "../schedule/board/grid.ts";
import { boardOf } from "../schedule/board/load.ts";
import { isBusy } from "../schedule/board/room.ts";

export interface Bottleneck {
  /** A Monday. */
  weekStart: CalendarDate;
  kind: ResourceKind | "heats" | "none";
  /** Of the flask, or of the casting whose pattern it is. */
  code?: string;
  /** Heats, flasks or molds, summed over the week's days with heats. For "none", heats. */
  used: number;
  available: number;
  /** Late lines that it holds back in that week. */
  lines: number;
  text: Text;
}

type Finding = Omit<Bottleneck, "weekStart">;

function heldBack(lines: number): Text {
  return {
    en: `holding back ${figure(lines)} late ${lines === 1 ? "line" : "lines"}`,
    zh: `拖延了 ${figure(lines)} 个延期订单行`,
  };
}

function heatsFinding({ grid }: Board, week: number[], lines: number): Finding {
  const slots = week.flatMap((day) => grid.slotsByDay[day] ?? []).filter((slot) => !slot.partner);
  const [used, available] = [slots.filter(isBusy).length, slots.length];
  const text =
    lines === 0
      ? {
          en: `No bottleneck: ${used} of ${available} heats used.`,
          zh: `没有瓶颈：已用 ${used} / ${available} 个炉次。`,
        }
      : {
          en: `Heats: ${used} of ${available} used, ${heldBack(lines).en}.`,
          zh: `炉次：已用 ${used} / ${available} 个，${heldBack(lines).zh}。`,
        };
  return { kind: lines === 0 ? "none" : "heats", used, available, lines, text };
}

function resourceFinding({ grid }: Board, week: number[], resource: Resource, lines: number): Finding {
  const { kind, code, isKept, scale } = resource;
  const taken = sumBy(
    grid.slotsByDay
      .slice(week[0], (week.at(-1) ?? 0) + 1 + grid.longestStand)
      .flatMap((slots) => slots.flatMap((slot) => slot.pours)),
    ({ line, slot, made }) =>
      sumBy(made, ({ moldDay, molds }) =>
        week.includes(isKept ? slot.day : moldDay) ? molds * amountOf(line.needs, resource) : 0,
      ),
  );
  const [used, available] = [
    taken / scale,
    (taken + sumBy(week, (day) => freeFor(resource, day, day))) / scale,
  ];
  const [name, { unit }] = [KINDS[kind].name(code), KINDS[kind]];
  const text = {
    en: `${name.en}: ${figure(used)} of ${figure(available)}${unit.en} used, ${heldBack(lines).en}.`,
    zh: `${name.zh.trim()}：已用 ${figure(used)} / ${figure(available)}${unit.zh}，${heldBack(lines).zh}。`,
  };
  return { kind, code, used, available, lines, text };
}

/** `late` counts the late lines that have each list of causes. */
function findBottleneck(board: Board, late: ReadonlyMap<Causes, number>, week: number[]): Finding {
  const waits = new Map<Resource | "heats", number>();
  const waiting = new Map<Resource | "heats", number>();
  const [first = 0] = week;
  for (const [byDay, lines] of late) {
    if (byDay.length <= first) continue;
    const causes = countCauses(byDay, first, first + week.length);
    if (causes.has("wash")) addTo(causes, "heats", causes.get("wash") ?? 0);
    for (const [cause, days] of causes) {
      if (typeof cause !== "object" && cause !== "heats") continue;
      addTo(waits, cause, days * lines);
      addTo(waiting, cause, lines);
    }
  }
  const [worst = "heats"] = [...waits].sort(([, a], [, b]) => b - a)[0] ?? [];
  const lines = waiting.get(worst) ?? 0;
  const melting = week.filter((day) => board.grid.slotsByDay[day]?.length);
  return worst === "heats"
    ? heatsFinding(board, melting, lines)
    : resourceFinding(board, melting, worst, lines);
}

/** One entry for each week that the schedule touches. */
export function bottlenecks(problem: Problem, days: readonly ScheduleDay[]): Bottleneck[] {
  const board = boardOf(problem, days);
  return bottlenecksOn(problem, board, new Holdups(problem, board));
}

export function bottlenecksOn(problem: Problem, board: Board, holdups: Holdups): Bottleneck[] {
  const late = new Map<Causes, number>();
  for (const line of board.grid.lines) {
    if (line.keptFinish > daysBetween(problem.planDate, pourByDate(line.order)))
      addTo(late, holdups.before(line), 1);
  }
  const weeks = groupBy(datesOf(problem, board.days).entries(), ([, date]) => mondayOf(date));
  return Array.from(weeks, ([weekStart, entries]) => {
    const week = entries.map(([day]) => day);
    return { weekStart, ...findBottleneck(board, late, week) };
  });
}
