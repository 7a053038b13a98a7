import type { Comparison, CustomerShift, Figures } from "@heatplan/plant";
import { builder } from "../core/builder.ts";
import { CreditGradeEnum } from "../core/enums.ts";
import { DateChangesType } from "../forecast/date-changes.ts";
import { addCustomerName } from "../plans/customer-name.ts";

const CreditLatenessType = builder.objectRef<Figures["byCredit"][number]>("CreditLateness").implement({
  description: "The late lines of one credit grade.",
  fields: (t) => ({
    credit: t.expose("credit", { type: CreditGradeEnum }),
    lateLines: t.exposeInt("lateLines"),
    daysLate: t.exposeInt("daysLate"),
  }),
});

const FiguresType = builder.objectRef<Figures>("ScheduleFigures").implement({
  description: "A schedule's next four weeks.",
  fields: (t) => ({
    lateLines: t.exposeInt("lateLines", {
      description: "Open lines due by `lastDay` that are not ready when due.",
    }),
    daysLate: t.exposeInt("daysLate", { description: "Counted up to the day after `lastDay`." }),
    byCredit: t.expose("byCredit", { type: [CreditLatenessType] }),
    pouredKg: t.exposeFloat("pouredKg", { description: "In the heats that are not yet released." }),
    fill: t.exposeFloat("fill", { description: "That weight as a share of those heats' capacity." }),
  }),
});

const CustomerShiftType = builder.objectRef<CustomerShift>("CustomerShift").implement({
  description: "By how much a customer's figures would differ. Below 0 is a gain.",
  fields: (t) => ({
    customer: t.exposeString("customer"),
    lateLines: t.exposeInt("lateLines"),
    daysLate: t.exposeInt("daysLate"),
  }),
});

addCustomerName(CustomerShiftType);

export const ComparisonType = builder.objectRef<Comparison>("DecisionOutcome").implement({
  description: "A decision beside the current schedule. Its own effect is `changed` less `unchanged`.",
  fields: (t) => ({
    lastDay: t.expose("lastDay", { type: "Date" }),
    now: t.expose("now", { type: FiguresType }),
    unchanged: t.expose("unchanged", {
      type: FiguresType,
      description: "What the same search gives without the decision.",
    }),
    changed: t.expose("changed", { type: FiguresType }),
    gainers: t.expose("gainers", { type: [CustomerShiftType], description: "At most five, by days late." }),
    losers: t.expose("losers", { type: [CustomerShiftType], description: "At most five, by days late." }),
    dateChanges: t.expose("changes", {
      type: DateChangesType,
      nullable: true,
      description: "From the current schedule. Null in an estimate.",
    }),
    brokenCommitments: t.exposeIDList("brokenCommitments", {
      nullable: true,
      description:
        "Lines that keep their pouring day or promised date now, and would not. Null in an estimate.",
    }),
    fingerprint: t.exposeString("fingerprint", {
      nullable: true,
      description: "For `whatIfApply` or `policyUpdate`. Null in an estimate.",
    }),
  }),
});

export const FINGERPRINT =
  "An outcome's. Its schedule then becomes the forecast; if that would be another than was shown, the answer is OUTDATED.";
