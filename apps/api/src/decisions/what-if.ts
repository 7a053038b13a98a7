import { applyWhatIf, CHANGE_KINDS, listRemedies, tryWhatIf, whatIfChoices } from "@heatplan/plant";
import type { Remedies, Remedy, WhatIf, WhatIfChoices } from "@heatplan/plant";
import { builder } from "../core/builder.ts";
import { enumOf } from "../core/enums.ts";
import { attempt, payload } from "../core/payload.ts";
import { ComparisonType, FINGERPRINT } from "./comparison.ts";

const KindEnum = enumOf("WhatIfKind", "What a what-if can try.", CHANGE_KINDS);

const ChangeInput = builder.inputType("WhatIfChangeInput", {
  description: "One change. Each field names the kinds that take it.",
  fields: (t) => ({
    kind: t.field({ type: KindEnum, required: true }),
    furnace: t.string({ description: "HEATS, OUTAGE." }),
    flask: t.string({ description: "FLASKS." }),
    count: t.int({ description: "HEATS: so many more a day. FLASKS: so many more." }),
    pattern: t.string({ description: "PATTERN: its code or a casting's. Its molds a day double." }),
    area: t.string({ description: "CREW." }),
    hours: t.float({ description: "CREW: so many more a day." }),
    from: t.field({ type: "Date", description: "SHIFT: the day. OUTAGE. Optional for HEATS and CREW." }),
    to: t.field({
      type: "Date",
      description:
        "OUTAGE. Optional for HEATS and CREW, and for SHIFT, which is then worked every week until then.",
    }),
    casting: t.string({ description: "ENQUIRY." }),
    pieces: t.int({ description: "ENQUIRY." }),
    customer: t.string({ description: "ENQUIRY." }),
    wantedDate: t.field({
      type: "Date",
      description: "Optional for ENQUIRY. Other lines then make room for it.",
    }),
  }),
});

const WhatIfInput = builder.inputType("WhatIfInput", {
  fields: (t) => ({
    changes: t.field({ type: [ChangeInput], required: true, description: "At most 20." }),
    fingerprint: t.string({ description: FINGERPRINT }),
  }),
});

const EnquiryType = builder.objectRef<WhatIf["holds"][number]>("WhatIfEnquiry").implement({
  description: "The date that an enquiry would get.",
  fields: (t) => ({
    casting: t.exposeString("casting"),
    pieces: t.exposeInt("pieces"),
    readyDate: t.expose("readyDate", { type: "Date" }),
  }),
});

const WhatIfType = builder.objectRef<WhatIf>("WhatIf").implement({
  description: "What some changes would do.",
  fields: (t) => ({
    outcome: t.expose("comparison", { type: ComparisonType }),
    enquiries: t.expose("holds", { type: [EnquiryType] }),
  }),
});

const ChoicesType = builder.objectRef<WhatIfChoices>("WhatIfChoices").implement({
  description: "What the plant has that a what-if could change.",
  fields: (t) => ({
    furnaces: t.exposeStringList("furnaces"),
    flasks: t.exposeStringList("flasks", { description: "Those that are counted." }),
    areas: t.exposeStringList("areas", { description: "Those whose crew hours limit the schedule." }),
    dayOff: t.expose("dayOff", {
      type: "Date",
      nullable: true,
      description: "The next weekend's first day.",
    }),
  }),
});

type ChangeFields = Pick<Remedy["change"], "kind"> &
  Partial<
    Record<"furnace" | "flask" | "pattern" | "area" | "from", string | null> &
      Record<"count" | "hours", number>
  >;

const ChangeType = builder.objectRef<ChangeFields>("RemedyChange").implement({
  description: "As in `WhatIfChangeInput`.",
  fields: (t) => ({
    kind: t.expose("kind", { type: KindEnum }),
    furnace: t.exposeString("furnace", { nullable: true }),
    flask: t.exposeString("flask", { nullable: true }),
    count: t.exposeInt("count", { nullable: true }),
    pattern: t.exposeString("pattern", { nullable: true }),
    area: t.exposeString("area", { nullable: true }),
    hours: t.exposeFloat("hours", { nullable: true }),
    from: t.expose("from", { type: "Date", nullable: true }),
  }),
});

const RemedyType = builder.objectRef<Remedy>("Remedy").implement({
  description: "A change, and what it was measured to gain in the next four weeks.",
  fields: (t) => ({
    change: t.expose("change", { type: ChangeType }),
    fewerLateLines: t.exposeInt("fewerLateLines"),
    fewerDaysLate: t.exposeInt("fewerDaysLate"),
  }),
});

const RemediesType = builder.objectRef<Remedies>("Remedies").implement({
  description: "What would help most.",
  fields: (t) => ({
    best: t.expose("best", { type: [RemedyType], description: "At most three, the greatest gain first." }),
    isMeasuring: t.exposeBoolean("isMeasuring", {
      description: "The ranking is incomplete, or is that of an earlier schedule. Ask again.",
    }),
  }),
});

builder.queryFields((t) => ({
  whatIf: t.field({
    type: WhatIfType,
    description: "Tries changes without making them. The caller's next what-if cancels this one.",
    args: { input: t.arg({ type: WhatIfInput, required: true }) },
    resolve: (_, { input }, { plant, actor }) => tryWhatIf(plant, actor, input),
  }),
  whatIfChoices: t.field({
    type: ChoicesType,
    description: "What a what-if can name.",
    resolve: (_, __, { plant, actor }) => whatIfChoices(plant, actor),
  }),
  remedies: t.field({
    type: RemediesType,
    description: "Answers at once, and has the likely remedies tried in the background.",
    resolve: (_, __, { plant, actor }) => listRemedies(plant, actor),
  }),
}));

builder.mutationField("whatIfApply", (t) =>
  t.field({
    type: payload("WhatIfPayload", "whatIf", WhatIfType),
    description:
      "Makes all the changes or none, and their schedule the forecast. An enquiry becomes a held promise.",
    args: { input: t.arg({ type: WhatIfInput, required: true }) },
    resolve: (_, { input }, { plant, actor }) => attempt(() => applyWhatIf(plant, actor, input)),
  }),
);
