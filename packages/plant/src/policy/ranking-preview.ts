import { required } from "@heatplan/common";
import type { Priority } from "@heatplan/solver";
import { z } from "zod";
import type { Line } from "../book/lines.ts";
import { openBook } from "../book/open-book.ts";
import { prioritiesById } from "../book/ranked-problem.ts";
import { fields } from "../core/fields.ts";
import { permit, type Actor } from "../core/permissions.ts";
import type { Plant } from "../core/plant.ts";
import { validate } from "../core/validate.ts";
import type { Unchecked } from "../master-data/records.ts";
import { urgencyCapDays } from "./policy.ts";

export interface RankedLine {
  line: Line;
  /** Under the weights tried. */
  priority: Priority;
  /** Both count from 1. */
  rank: number;
  currentRank: number;
}

export interface RankingPreview {
  top: RankedLine[];
  /** Among the top lines now, and no longer under the weights tried. */
  dropped: RankedLine[];
  lineCount: number;
  movedCount: number;
}

const trial = z.object({
  weights: fields.weights,
  urgencyCapDays,
  limit: z.int().min(1).max(100).default(20),
});

/** Ties keep the order of ids, as in the list of order lines. */
function ranksOf(priorityOf: Iterable<[string, Priority]>): Map<string, number> {
  const ranked = [...priorityOf].sort(([, a], [, b]) => b.value - a.value);
  return new Map(ranked.map(([id], index) => [id, index + 1]));
}

/** How the open lines would rank under other weights. Changes nothing. Left out, the cap is the plant's. */
export async function previewRanking(
  plant: Plant,
  actor: Actor,
  raw: Unchecked<typeof trial>,
): Promise<RankingPreview> {
  permit(actor, "READ_PRIORITY");
  const { weights, limit, ...input } = validate(trial, raw);
  const book = await openBook(plant);
  const cap = input.urgencyCapDays === undefined ? book.settings.urgencyCapDays : input.urgencyCapDays;
  const priorityOf = prioritiesById({ ...book.problem, weights, urgencyCapDays: cap ?? undefined });
  const currentRanks = ranksOf(book.priorityOf);

  const ranked = [...ranksOf(priorityOf)].map(([id, rank]) => ({
    line: required(book.lineById.get(id), "a ranked line"),
    priority: required(priorityOf.get(id), "its priority"),
    rank,
    currentRank: required(currentRanks.get(id), "its rank"),
  }));
  return {
    top: ranked.slice(0, limit),
    dropped: ranked.filter(({ rank, currentRank }) => currentRank <= limit && rank > limit),
    lineCount: ranked.length,
    movedCount: ranked.filter(({ rank, currentRank }) => rank !== currentRank).length,
  };
}
