/** Trying changes without making them, and making them together with the schedule that was shown. */
import { z } from "zod";
import { permit, type Actor } from "../core/permissions.ts";
import type { Plant } from "../core/plant.ts";
import { validate } from "../core/validate.ts";
import { currentSchedule, type CurrentSchedule } from "../forecast/current-schedule.ts";
import { forecastProblem } from "../forecast/forecast-problem.ts";
import { whatIfThread } from "../forecast/threads.ts";
import { whatWouldChange, type TrialOptions } from "../forecast/what-would-change.ts";
import type { Unchecked } from "../master-data/records.ts";
import { fingerprintOf } from "../moves/fingerprint.ts";
import { expiryOf, insertHold, type NewHold } from "../promises/hold.ts";
import { whatIfInput, type WhatIfChange } from "./changes.ts";
import { adoptTried, compare, controlFor, stateOf, type Comparison, type Tried } from "./comparison.ts";
import { fitEnquiry, readEnquiry, scheduleAfter } from "./enquiries.ts";
import { asNewest, keptAnswers } from "./questions.ts";
import { patternNamed } from "./second-pattern.ts";
import { changedShop, type Write } from "./shop-changes.ts";

export interface WhatIf {
  comparison: Comparison;
  /** The dates that its enquiries would get, in their order. */
  holds: Pick<NewHold, "casting" | "pieces" | "readyDate">[];
}

type TriedWhatIf = WhatIf & Tried & { writes: Write[] };
type Options = Required<TrialOptions>;

const applyInput = whatIfInput.extend({ fingerprint: z.string().max(100).nullish() });

const keptWhatIf = keptAnswers<TriedWhatIf>();

async function search(
  plant: Plant,
  current: CurrentSchedule,
  changes: readonly WhatIfChange[],
  options: Options,
): Promise<TriedWhatIf> {
  const ofShop = changes.filter((change) => change.kind !== "enquiry");
  const { book, writes } = changedShop(current.book, ofShop);
  const patterns = ofShop.flatMap((change) =>
    change.kind === "pattern" ? patternNamed(book, change.pattern) : [],
  );
  const enquiries = await Promise.all(
    changes
      .filter((change) => change.kind === "enquiry")
      .map((change, position) => readEnquiry(plant, current, change, position, patterns)),
  );

  const trial = { book, problem: forecastProblem(book), effort: "all-days" } as const;
  let outcome = ofShop.length > 0 ? await whatWouldChange(plant, current, trial, options) : undefined;
  const isRevised = outcome && fingerprintOf(outcome.days) !== fingerprintOf(current.days);
  const control = isRevised ? await controlFor(plant, current, trial.effort, options) : undefined;

  const holds: NewHold[] = [];
  let schedule = outcome ? scheduleAfter(outcome) : current;
  for (const enquiry of enquiries) {
    const fitted = await fitEnquiry(plant, schedule, enquiry, options);
    holds.push({ ...fitted.hold, expiresOn: expiryOf(book) });
    schedule = fitted.schedule;
  }
  if (holds.length > 0) {
    const { problem, days } = schedule;
    outcome = await whatWouldChange(plant, current, { book, problem, days, isFinal: true }, options);
  }
  const holding = holds.map(
    (hold): Write =>
      (work) =>
        insertHold(work, hold),
  );
  return { ...compare(current, outcome, control), holds, writes: [...writes, ...holding] };
}

/** Opening a remedy, or applying what was just shown, needs no second search. */
export function triedWhatIf(
  plant: Plant,
  current: CurrentSchedule,
  changes: readonly WhatIfChange[],
  options: Options,
): Promise<TriedWhatIf> {
  const given = changes.map((change) =>
    Object.entries(change)
      .filter(([, value]) => value)
      .sort(),
  );
  return keptWhatIf(plant, [stateOf(current.forecast), given], options.signal, () =>
    search(plant, current, changes, options),
  );
}

function ask(plant: Plant, actor: Actor, changes: WhatIfChange[]): Promise<TriedWhatIf> {
  return asNewest(plant, actor, ["what-if", changes], async (signal) =>
    triedWhatIf(plant, await currentSchedule(plant), changes, { signal, thread: whatIfThread }),
  );
}

/** Stores nothing. */
export async function tryWhatIf(
  plant: Plant,
  actor: Actor,
  raw: Unchecked<typeof whatIfInput>,
): Promise<WhatIf> {
  permit(actor, "PLAN");
  const { comparison, holds } = await ask(plant, actor, validate(whatIfInput, raw).changes);
  return { comparison, holds };
}

/** Makes all the changes or none. An enquiry becomes a held promise. */
export async function applyWhatIf(
  plant: Plant,
  actor: Actor,
  raw: Unchecked<typeof applyInput>,
): Promise<WhatIf> {
  permit(actor, "PLAN");
  const { changes, fingerprint } = validate(applyInput, raw);
  for (const { kind } of changes) permit(actor, kind === "enquiry" ? "PROMISE" : "EDIT_MASTER_DATA");
  const tried = await ask(plant, actor, changes);
  await adoptTried(plant, actor, tried, fingerprint, async (work) => {
    for (const write of tried.writes) await write(work);
  });
  return { comparison: tried.comparison, holds: tried.holds };
}
