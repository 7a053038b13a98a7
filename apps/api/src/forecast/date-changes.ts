import { consequencesOf, isHoldLine, pageOf, type DateChange } from "@heatplan/plant";
import { builder } from "../core/builder.ts";
import { pageArgs } from "../core/page.ts";
import { addCustomerName } from "../plans/customer-name.ts";

const DateChangeType = builder.objectRef<DateChange>("DateChange").implement({
  description: "A line whose ready date would differ. A date is null while some piece has none.",
  fields: (t) => ({
    order: t.exposeID("order"),
    isHeldDate: t.boolean({
      description: "It is a held promise, whose order has not come.",
      resolve: ({ order }) => isHoldLine(order),
    }),
    casting: t.exposeString("casting"),
    customer: t.exposeString("customer"),
    dueDate: t.expose("dueDate", { type: "Date" }),
    before: t.expose("before", { type: "Date", nullable: true }),
    after: t.expose("after", { type: "Date", nullable: true }),
    isLater: t.exposeBoolean("isLater"),
    wasLate: t.exposeBoolean("wasLate"),
    isLate: t.exposeBoolean("isLate"),
  }),
});

addCustomerName(DateChangeType);

export const DateChangesType = builder.objectRef<DateChange[]>("DateChanges").implement({
  description: "The ready dates that a decision would move.",
  fields: (t) => ({
    totalCount: t.int({ resolve: ({ length }) => length }),
    laterCount: t.int({ resolve: (changes) => consequencesOf(changes).later.length }),
    earlierCount: t.int({ resolve: (changes) => consequencesOf(changes).earlier.length }),
    newlyLateCount: t.int({ resolve: (changes) => consequencesOf(changes).newlyLate.length }),
    newlyOnTimeCount: t.int({ resolve: (changes) => consequencesOf(changes).newlyOnTime.length }),
    nodes: t.field({
      type: [DateChangeType],
      description: "The worst news first.",
      args: pageArgs,
      resolve: (changes, page) => pageOf(changes, page).nodes,
    }),
  }),
});
