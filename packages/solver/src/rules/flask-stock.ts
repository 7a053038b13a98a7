import { figure } from "@heatplan/common";
import type { DayTally } from "../plan/day-tally.ts";
import type { Violations } from "./violation.ts";

/** A day uses at most the flasks that no other heat holds. A flask that the problem does not list is unlimited. */
export function* flaskStock({ problem, flasksUsed, flasksFree }: DayTally): Violations {
  for (const { code, available } of problem.flasks) {
    const used = flasksUsed.get(code) ?? 0;
    const free = flasksFree.get(code) ?? available;
    if (used <= free) continue;
    const held = figure(available - free);
    const note =
      free < available
        ? { en: ` (other heats hold ${held})`, zh: `（另有 ${held} 个被其他炉次占用）` }
        : { en: "", zh: "" };
    yield {
      rule: "flask-stock",
      text: {
        en: `Flask ${code}: ${figure(used)} needed, ${figure(free)} free${note.en}.`,
        zh: `砂箱 ${code}：需要 ${figure(used)} 个，可用 ${figure(free)} 个${note.zh}。`,
      },
    };
  }
}
