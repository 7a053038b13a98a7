/** Each edit changes a copy of the draft. Whether the result keeps the planning rules is judged in edit-plan.ts. */
import { randomUUID } from "node:crypto";
import { figure, quote, type Text } from "@heatplan/common";
import { pinLimit, familiesByGrade, inMeltOrder, type Family, type OrderLine } from "@heatplan/solver";
import { z } from "zod";
import { fields } from "../core/fields.ts";
import { refuse } from "../core/refusal.ts";
import { gradeAmong } from "../heats/name-grade.ts";
import { draftEdit, type Draft } from "./edit-plan.ts";
import { heatId, heatIndex, namedHeat } from "./named-heat.ts";
import type { DraftHeat } from "./plan-record.ts";
import { piecesByLine } from "./planned-heat.ts";

const oneHeat = z.object({ heat: heatIndex, heatId });
const somePieces = fields.count.min(1);

/** Adds a line to a heat, changes its pieces there, or with 0 takes it out. */
export const setPieces = draftEdit(
  oneHeat.extend({ order: fields.lineId, pieces: fields.count }),
  (draft, input) => {
    const heat = namedHeat(draft.day, input, "heat");
    const { id } = openLine(draft, input.order);
    const [number, from, to] = [numberOf(draft, heat), piecesIn(heat, id), input.pieces].map(figure);
    putPieces(heat, id, input.pieces);
    if (input.pieces === 0)
      return { en: `taking ${id} out of heat ${number}`, zh: `将 ${id} 移出第 ${number} 炉` };
    return {
      en: `changing ${id} in heat ${number} from ${from} to ${to}`,
      zh: `将第 ${number} 炉中的 ${id} 从 ${from} 件改为 ${to} 件`,
    };
  },
);

/** Without `pieces`, moves all that the heat holds of the line. */
export const movePieces = draftEdit(
  z.object({
    fromHeat: heatIndex,
    fromHeatId: heatId,
    toHeat: heatIndex,
    toHeatId: heatId,
    order: fields.lineId,
    pieces: somePieces.nullish(),
  }),
  (draft, { order, pieces, ...input }) => {
    const from = namedHeat(draft.day, input, "fromHeat");
    const to = namedHeat(draft.day, input, "toHeat");
    const held = piecesIn(from, order);
    const moved = pieces ?? held;
    if (held === 0 || moved > held) {
      const number = numberOf(draft, from);
      refuse(
        "INVALID",
        {
          en: `Heat ${number} holds ${figure(held)} pieces of ${quote(order)}. Move no more than it holds.`,
          zh: `第 ${number} 炉中 ${quote(order)} 只有 ${figure(held)} 件。移动件数不能超过此数。`,
        },
        "pieces",
      );
    }
    putPieces(from, order, held - moved);
    putPieces(to, order, piecesIn(to, order) + moved);
    return {
      en: `moving ${order} × ${figure(moved)} from heat ${numberOf(draft, from)} to heat ${numberOf(draft, to)}`,
      zh: `将 ${order} × ${figure(moved)} 从第 ${numberOf(draft, from)} 炉移至第 ${numberOf(draft, to)} 炉`,
    };
  },
);

/** Starts a heat of the line's family. It may stay under the minimum charge until it is filled. */
export const addHeat = draftEdit(
  z.object({ furnace: fields.code, order: fields.lineId, pieces: somePieces }),
  (draft, { furnace, order, pieces }) => {
    const family = familyOf(draft, order).code;
    draft.day.heats.push({ id: randomUUID(), furnace, family, items: [{ order, pieces }] });
    sortByMeltOrder(draft);
    return { en: `starting a heat in ${furnace} for ${order}`, zh: `在 ${furnace} 为 ${order} 新开一炉` };
  },
  { mayFallShortOf: "minimum-charge" },
);

export const removeHeat = draftEdit(oneHeat, (draft, input) => {
  const removed = namedHeat(draft.day, input, "heat");
  const number = numberOf(draft, removed);
  draft.day.heats = draft.day.heats.filter((heat) => heat !== removed);
  return { en: `removing heat ${number}`, zh: `移除第 ${number} 炉` };
});

/** Gives a heat another place among the day's heats, another furnace, or both. Without `to`, the melt order places it. */
export const moveHeat = draftEdit(
  oneHeat.extend({ to: heatIndex, toId: heatId, furnace: fields.code.nullish() }),
  (draft, input) => {
    const heat = namedHeat(draft.day, input, "heat");
    const number = numberOf(draft, heat);
    const isPlaced = typeof input.to === "number" || typeof input.toId === "string";
    const to = draft.day.heats.indexOf(isPlaced ? namedHeat(draft.day, input, "to") : heat);
    heat.furnace = input.furnace ?? heat.furnace;
    draft.day.heats = draft.day.heats.filter((other) => other !== heat).toSpliced(to, 0, heat);
    if (input.furnace && !isPlaced) sortByMeltOrder(draft);
    return input.furnace
      ? { en: `moving heat ${number} to ${input.furnace}`, zh: `将第 ${number} 炉移至 ${input.furnace}` }
      : { en: `changing the turn of heat ${number}`, zh: `调整第 ${number} 炉的顺序` };
  },
);

/** Two heats change furnaces, which needs no free slot in either. */
export const swapHeats = draftEdit(
  oneHeat.extend({ otherHeat: heatIndex, otherHeatId: heatId }),
  (draft, input) => {
    const one = namedHeat(draft.day, input, "heat");
    const other = namedHeat(draft.day, input, "otherHeat");
    [one.furnace, other.furnace] = [other.furnace, one.furnace];
    const [first, second] = [numberOf(draft, one), numberOf(draft, other)];
    sortByMeltOrder(draft);
    return {
      en: `swapping the furnaces of heats ${first} and ${second}`,
      zh: `对调第 ${first} 炉与第 ${second} 炉的熔炉`,
    };
  },
);

export const pinHeat = draftEdit(
  oneHeat.extend({ pinned: z.boolean() }),
  (draft, input) => {
    requireFirstDay(draft);
    const heat = namedHeat(draft.day, input, "heat");
    const number = numberOf(draft, heat);
    heat.pinned = input.pinned;
    return pinning({ en: `heat ${number}`, zh: `第 ${number} 炉` }, input.pinned);
  },
  { addsPin: ({ pinned }) => pinned },
);

/** Says which grade a heat of several is melted to. Without a grade, it names none again. */
export const nameDraftGrade = draftEdit(oneHeat.extend({ grade: fields.code.nullish() }), (draft, input) => {
  const heat = namedHeat(draft.day, input, "heat");
  const grades = draft.snapshot.problem.families.find(({ code }) => code === heat.family)?.grades ?? [];
  if (input.grade) heat.meltGrade = gradeAmong(grades, input.grade, heat.family);
  else delete heat.meltGrade;
  const number = numberOf(draft, heat);
  return { en: `changing the grade to melt in heat ${number}`, zh: `更改第 ${number} 炉的熔炼牌号` };
});

/**
 * "This goes today". Without `pieces`, pins what the day holds of the line, or else all that it could hold.
 * 0 takes the pin away. Pieces that the day does not hold yet come in when it is planned again.
 */
export const pinLine = draftEdit(
  z.object({ order: fields.lineId, pieces: fields.count.nullish() }),
  (draft, input) => {
    requireFirstDay(draft);
    const { content, day, snapshot } = draft;
    const line = openLine(draft, input.order);
    content.pinnedLines = content.pinnedLines.filter(({ order }) => order !== line.id);
    const name = { en: line.id, zh: ` ${line.id}` };
    if (input.pieces === 0) return pinning(name, false);

    const most = pinLimit(
      { ...snapshot.problem, pinnedHeats: day.heats.filter((heat) => heat.pinned) },
      line,
    );
    const pieces = input.pieces ?? piecesByLine([day]).get(line.id) ?? Math.max(1, most.pieces);
    if (pieces > most.pieces) {
      refuse(
        "RULE_BROKEN",
        {
          en: `${line.id} can get at most ${figure(most.pieces)} pieces on ${day.date}, not ${figure(pieces)}. ${most.cause.en}`,
          zh: `${line.id} 在 ${day.date} 最多可安排 ${figure(most.pieces)} 件，无法安排 ${figure(pieces)} 件。${most.cause.zh}`,
        },
        "pieces",
      );
    }
    content.pinnedLines.push({ order: line.id, pieces });
    content.excluded = content.excluded.filter((order) => order !== line.id);
    return pinning(name, true);
  },
  { mayFallShortOf: "pinned-pieces", addsPin: ({ pieces }) => pieces !== 0 },
);

/** Takes a line out of every heat and keeps it out when the draft is planned again, or lets it back in. */
export const excludeLine = draftEdit(
  z.object({ order: fields.lineId, excluded: z.boolean() }),
  (draft, input) => {
    const { content } = draft;
    const { id } = openLine(draft, input.order);
    content.excluded = content.excluded.filter((order) => order !== id);
    if (!input.excluded) return { en: `including ${id} again`, zh: `重新纳入 ${id}` };
    content.excluded.push(id);
    content.pinnedLines = content.pinnedLines.filter(({ order }) => order !== id);
    for (const heat of draft.openDays.flatMap((day) => day.heats)) putPieces(heat, id, 0);
    return { en: `excluding ${id}`, zh: `排除 ${id}` };
  },
  { mayFallShortOf: "minimum-charge" },
);

function numberOf({ day }: Draft, heat: DraftHeat): number {
  return day.heats.indexOf(heat) + 1;
}

function pinning({ en, zh }: Text, isPinned: boolean): Text {
  return isPinned ? { en: `pinning ${en}`, zh: `锁定${zh}` } : { en: `unpinning ${en}`, zh: `解除锁定${zh}` };
}

/** The heats up to the day's last wash or tandem keep their order, on which those depend. */
function sortByMeltOrder({ snapshot, day }: Draft): void {
  const free = day.heats.findLastIndex((heat) => heat.wash || heat.with !== undefined) + 1;
  day.heats = [...day.heats.slice(0, free), ...inMeltOrder(snapshot.problem, day.heats.slice(free))];
}

function piecesIn(heat: DraftHeat, order: string): number {
  return heat.items.find((item) => item.order === order)?.pieces ?? 0;
}

function putPieces(heat: DraftHeat, order: string, pieces: number): void {
  const item = heat.items.find((held) => held.order === order);
  if (item) item.pieces = pieces;
  else heat.items.push({ order, pieces });
  heat.items = heat.items.filter((held) => held.pieces > 0);
}

function openLine({ snapshot }: Draft, order: string): OrderLine {
  const text = {
    en: `${quote(order)} was not among the lines that could be planned when this draft was made. Plan again to take in new, held or completed lines.`,
    zh: `生成此草案时，${quote(order)} 不在可排产的订单行中。请重新排产，以纳入新增、解除暂停或已补全数据的订单行。`,
  };
  return snapshot.orderById.get(order) ?? refuse("NOT_FOUND", text, "order");
}

function familyOf(draft: Draft, order: string): Family {
  const { grade } = openLine(draft, order);
  const text = {
    en: `${order} is of grade ${grade}, which is in no family. Put the grade in a family, then plan again.`,
    zh: `${order} 的牌号 ${grade} 不属于任何合金族。请先将其归入合金族，再重新排产。`,
  };
  return familiesByGrade(draft.snapshot.problem).get(grade) ?? refuse("RULE_BROKEN", text, "order");
}

function requireFirstDay({ content, day }: Draft): void {
  if (day === content.days[0]) return;
  refuse(
    "INVALID",
    {
      en: `Only the plan's first day takes pins, not ${day.date}.`,
      zh: `只能在计划的第一天锁定，不能在 ${day.date}。`,
    },
    "date",
  );
}
