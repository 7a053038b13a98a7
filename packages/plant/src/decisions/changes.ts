/** What a what-if can try. */
import { z } from "zod";
import { fields } from "../core/fields.ts";

const MOST_CHANGES = 20;

export const CHANGE_KINDS = ["shift", "heats", "flasks", "pattern", "crew", "outage", "enquiry"] as const;

const { code, planDate } = fields;
const count = fields.count.min(1);
const period = { from: planDate.nullish(), to: planDate.nullish() };

const whatIfChange = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("shift"), ...period, from: planDate }),
  z.object({ kind: z.literal("heats"), furnace: code, count, ...period }),
  z.object({ kind: z.literal("flasks"), flask: code, count }),
  z.object({ kind: z.literal("pattern"), pattern: code }),
  z.object({ kind: z.literal("crew"), area: code, hours: fields.hours.gt(0), ...period }),
  z.object({ kind: z.literal("outage"), furnace: code, from: planDate, to: planDate }),
  z.object({
    kind: z.literal("enquiry"),
    casting: code,
    pieces: count,
    customer: code,
    wantedDate: planDate.nullish(),
  }),
]);

export const whatIfInput = z.object({ changes: z.array(whatIfChange).max(MOST_CHANGES) });

export type WhatIfChange = z.output<typeof whatIfChange>;
export type ChangeOf<Kind extends WhatIfChange["kind"]> = Extract<WhatIfChange, { kind: Kind }>;
export type ShopChange = Exclude<WhatIfChange, { kind: "enquiry" }>;
