import { checkPlan, furnacesOn, inMeltOrder, measurePlan, moldsFor } from "../../src/index.ts";

function* itemLists(lines) {
  const [line, ...rest] = lines;
  if (!line) return yield [];
  for (const items of itemLists(rest)) {
    yield items;
    for (let pieces = 1; pieces <= line.quantity; pieces += 1) yield [{ order: line.id, pieces }, ...items];
  }
}

/** What the heats pour of each line. Plans that agree in it have the same objective and leave the same. */
function poured(problem, heats) {
  const items = heats.flatMap((heat) => heat.items);
  return problem.orders.map((line) => {
    const own = items.filter((item) => item.order === line.id);
    const pieces = own.reduce((sum, item) => sum + item.pieces, 0);
    return { line, pieces, molds: own.reduce((sum, item) => sum + moldsFor(line, item.pieces), 0) };
  });
}

/** The best objective over all plans that the checker accepts; undefined when the pins cannot hold. */
export function bruteForce(problem) {
  const { pinnedHeats = [] } = problem;
  const unpinned = { ...problem, pinnedHeats: [], pinnedPieces: [] };
  const isValid = (rules, heats) => checkPlan(rules, inMeltOrder(problem, heats)).length === 0;
  const plans = new Map([["", pinnedHeats]]);
  for (const { code: furnace, heats: count } of furnacesOn(problem, problem.planDate)) {
    const possible = problem.families
      .flatMap(({ code, grades }) => {
        const lines = problem.orders.filter((line) => grades.includes(line.grade));
        return [...itemLists(lines)].map((items) => ({ family: code, furnace, items }));
      })
      .filter((heat) => heat.items.length > 0 && isValid(unpinned, [heat]));
    for (
      let heat = pinnedHeats.filter((pinned) => pinned.furnace === furnace).length;
      heat < count;
      heat += 1
    ) {
      for (const heats of [...plans.values()].flatMap((plan) => possible.map((next) => [...plan, next]))) {
        const lines = poured(problem, heats);
        const key = lines.map(({ pieces, molds }) => `${pieces}/${molds}`).join();
        if (plans.has(key) || lines.some(({ line, pieces }) => pieces > line.quantity)) continue;
        // Only a line's last mold may be part full.
        if (lines.some(({ line, molds }) => molds > moldsFor(line, line.quantity))) continue;
        if (isValid(unpinned, heats)) plans.set(key, heats);
      }
    }
  }
  const objectives = [...plans.values()]
    .filter((heats) => isValid(problem, heats))
    .map((heats) => measurePlan(problem, heats).objective);
  return objectives.length > 0 ? Math.max(...objectives) : undefined;
}
