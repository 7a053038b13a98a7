import { Repeater } from "@repeaterjs/repeater";
import { permit, type Actor } from "./permissions.ts";
import type { Plant } from "./plant.ts";
import { TOPICS, type Topic } from "./signals.ts";

/**
 * What has changed, from now on. The first event names every topic: what is read after it cannot miss a change.
 * Changes that come while the reader is busy are merged, so nothing piles up.
 */
export function watchTopics(plant: Plant, actor: Actor): AsyncIterable<Topic[]> {
  permit(actor, "READ_ORDERS");
  return new Repeater<Topic[]>(async (push, stop) => {
    const pending = new Set<Topic>(TOPICS);
    let sending = false;
    let stopped = false;

    async function send(): Promise<void> {
      sending = true;
      while (pending.size > 0 && !stopped) {
        const topics = [...pending];
        pending.clear();
        await push(topics);
      }
      sending = false;
    }

    const unsubscribe = plant.signals.onTopics((topics) => {
      for (const topic of topics) pending.add(topic);
      if (!sending) void send();
    });
    void send();
    await stop;
    stopped = true;
    unsubscribe();
  });
}
