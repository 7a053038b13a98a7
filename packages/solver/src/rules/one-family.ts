import type { DayTally } from "../plan/day-tally.ts";
import { inHeat, type Violations } from "./violation.ts";

/** Every piece in a heat has a grade of the heat's family. */
export function* oneFamily({ heats }: DayTally): Violations {
  for (const tally of heats) {
    const { family } = tally;
    if (!family) continue;
    for (const { line } of tally.items) {
      if (family.grades.includes(line.grade)) continue;
      const text = {
        en: `${line.id} is of grade ${line.grade}, which is not in family ${family.code}.`,
        zh: `${line.id} 的牌号 ${line.grade} 不属于合金族 ${family.code}。`,
      };
      yield inHeat(tally, "one-family", text, line.id);
    }
  }
}
