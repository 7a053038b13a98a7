/** Checks a plan's day against the plant's data as it is now, and says what has changed. */
import { figure, indexBy, type CalendarDate, type Text } from "@heatplan/common";
import { orderLines } from "@heatplan/db";
import { checkPlan, type Problem } from "@heatplan/solver";
import { inArray } from "drizzle-orm";
import { donePieces } from "../book/line-counts.ts";
import { hasCastingData, readLines, type Line } from "../book/lines.ts";
import type { Book } from "../book/open-book.ts";
import { problemOf, type Records } from "../book/problem-of.ts";
import { readShop, type ReleasedHeat } from "../book/shop.ts";
import { Refusal, refuse, type Objection } from "../core/refusal.ts";
import type { Reader, Settings } from "../core/settings.ts";
import { withFurnaceSettings } from "./furnace-settings.ts";
import type { DraftDay, PlanRequest } from "./plan-record.ts";
import { piecesByLine } from "./planned-heat.ts";

const STATUS_TEXTS: Record<Exclude<Line["status"], "active">, Text> = {
  held: { en: "was put on hold", zh: "已暂停" },
  cancelled: { en: "was cancelled", zh: "已取消" },
  closed: { en: "was closed", zh: "已关闭" },
};

/** Returns today's problem for the day's lines, or refuses with everything that stands in the way. */
export async function checkRelease(
  reader: Reader,
  settings: Settings,
  request: PlanRequest,
  day: DraftDay,
): Promise<Problem> {
  refuseUnfitDay(day, settings.today);
  const planned = piecesByLine([day]);
  const lines = await readLines(reader, inArray(orderLines.id, [...planned.keys()]));
  const shop = await readShop(reader, settings.today);
  const lineById = indexBy(lines, (line) => line.id);
  const lineChanges = new Map<string, Text>();
  for (const [id, pieces] of planned) {
    const text = changeOf(id, lineById.get(id), pieces);
    if (text) lineChanges.set(id, text);
  }

  const open = lines.filter((line) => line.openPieces > 0);
  const problem = problemAtRelease({ ...shop, settings, lines: open }, request, day);
  const violations = checkPlan(problem, day.heats).filter(
    ({ order }) => order === undefined || !lineChanges.has(order),
  );

  const objections: Objection[] = [
    ...[...lineChanges.values()].map((text) => ({ code: "OUTDATED" as const, text })),
    ...violations.map(({ text }) => ({ code: "RULE_BROKEN" as const, text })),
  ];
  if (objections.length === 0) return problem;
  throw new Refusal([...alreadyReleased(shop.releasedHeats, day), ...objections]);
}

/** Whether `checkRelease` would let the day pass. */
export function fitsBook(book: Book, request: PlanRequest, day: DraftDay): boolean {
  const lines = [...piecesByLine([day]).keys()].flatMap((id) => book.lineById.get(id) ?? []);
  return checkPlan(problemAtRelease({ ...book, lines }, request, day), day.heats).length === 0;
}

/** A planner may decide on another number of heats, but no decision makes a furnace hold more. */
function problemAtRelease(records: Records, { furnaces }: PlanRequest, { date }: DraftDay): Problem {
  const heatCounts = furnaces.map(({ code, heats }) => ({ code, heats }));
  return problemOf(withFurnaceSettings(records, heatCounts), date);
}

function refuseUnfitDay({ date, heats }: DraftDay, today: CalendarDate): void {
  if (heats.length === 0) {
    refuse("WRONG_STATE", {
      en: `The plan has no heats on ${date}, so there is nothing to release.`,
      zh: `此计划在 ${date} 没有炉次，无可下达。`,
    });
  }
  if (date < today) {
    refuse("OUTDATED", {
      en: `${date} has passed. Plan again for ${today} or later.`,
      zh: `${date} 已过去。请为 ${today} 或之后的日期重新排产。`,
    });
  }
}

function changeOf(id: string, line: Line | undefined, pieces: number): Text | undefined {
  if (!line) return { en: `${id} was removed.`, zh: `${id} 已删除。` };
  if (line.status !== "active") {
    const status = STATUS_TEXTS[line.status];
    return { en: `${id} ${status.en}.`, zh: `${id} ${status.zh}。` };
  }
  if (!hasCastingData(line)) {
    return {
      en: `${id}: casting ${line.casting} now lacks data.`,
      zh: `${id}：铸件 ${line.casting} 现在缺少数据。`,
    };
  }
  if (line.openPieces >= pieces) return undefined;
  const [wanted, open, ordered, released, done, stocked] = [
    pieces,
    line.openPieces,
    line.orderedPieces,
    line.releasedPieces,
    Math.max(0, donePieces(line)),
    line.stockPieces,
  ].map(figure);
  const stock =
    line.stockPieces > 0
      ? { en: `, ${stocked} from stock`, zh: `，库存抵扣 ${stocked} 件` }
      : { en: "", zh: "" };
  return {
    en: `${id}: ${wanted} planned, but now ${open} open (${ordered} ordered, ${done} done${stock.en}, ${released} released in other heats).`,
    zh: `${id}：计划 ${wanted} 件，现在只剩 ${open} 件待排（订购 ${ordered} 件，已完成 ${done} 件${stock.zh}，其他炉次已下达 ${released} 件）。`,
  };
}

/** Names the heats that took the day's furnaces, flasks and patterns. */
function alreadyReleased(released: ReleasedHeat[], { date }: DraftDay): Objection[] {
  const numbers = released.filter((heat) => heat.date === date).map((heat) => heat.number);
  if (numbers.length === 0) return [];
  const text = {
    en: `Already released for ${date}: heat ${numbers.join(", ")}.`,
    zh: `${date} 已下达炉号 ${numbers.join("、")}。`,
  };
  return [{ code: "OUTDATED", text }];
}
