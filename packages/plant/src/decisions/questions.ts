/** Each person has one question of a kind under way. A newer one cancels it, and the same one shares its answer. */
import { LRUCache } from "lru-cache";
import type { Actor } from "../core/permissions.ts";
import { perPlant, type Plant } from "../core/plant.ts";
import { refuse } from "../core/refusal.ts";

const MOST_ASKING = 100;
/** An answer holds a whole schedule. */
const MOST_KEPT = 10;
const KEPT_MS = 15 * 60_000;

const CANCELLED = {
  en: "You have asked a newer question, so this one was dropped. Ask it again if you still need it.",
  zh: "您已提出新的问题，此问题已取消。如仍需要，请重新提交。",
};

interface Asking {
  question: string;
  cancel: AbortController;
}

const askingOf = perPlant(
  () => new LRUCache<string, Asking>({ max: MOST_ASKING, dispose: ({ cancel }) => cancel.abort() }),
);

/** Runs `answer` with a signal that aborts once the actor asks another question of this kind. */
export async function asNewest<Answer>(
  plant: Plant,
  actor: Actor,
  [kind, asked]: [kind: string, asked: unknown],
  answer: (signal: AbortSignal) => Promise<Answer>,
): Promise<Answer> {
  const [key, question] = [`${kind} ${actor.id}`, JSON.stringify(asked)];
  const last = askingOf(plant).get(key);
  const asking = last?.question === question ? last : { question, cancel: new AbortController() };
  askingOf(plant).set(key, asking);
  const { signal } = asking.cancel;
  try {
    return await answer(signal);
  } catch (error) {
    if (signal.aborted) refuse("OUTDATED", CANCELLED);
    throw error;
  }
}

/** Keeps the latest answers by key. One that is still to come is shared only under the signal that can cancel it. */
export function keptAnswers<Answer extends object>(): (
  plant: Plant,
  key: unknown,
  signal: AbortSignal,
  find: () => Promise<Answer>,
) => Promise<Answer> {
  const foundOf = perPlant(
    () => new LRUCache<string, Answer>({ max: MOST_KEPT, ttl: KEPT_MS, ttlAutopurge: true }),
  );
  const awaitedOf = new WeakMap<AbortSignal, Map<string, Promise<Answer>>>();
  return async (plant, facts, signal, find) => {
    const key = JSON.stringify(facts);
    const found = foundOf(plant).get(key);
    if (found) return found;
    signal.throwIfAborted();
    const awaited = awaitedOf.get(signal) ?? new Map<string, Promise<Answer>>();
    const coming = awaited.get(key) ?? find().finally(() => awaited.delete(key));
    awaitedOf.set(signal, awaited.set(key, coming));
    const answer = await coming;
    foundOf(plant).set(key, answer);
    return answer;
  };
}
