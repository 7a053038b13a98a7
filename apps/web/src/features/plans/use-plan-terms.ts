import type { PlanRowFragment } from "@/generated/graphql.ts";
import { addDays } from "@/i18n/calendar-date.ts";
import { useFormat, useTranslator } from "@/i18n/index.ts";
import { messages as policyMessages } from "../weights/messages.ts";
import { messages } from "./messages.ts";
import { weightsText } from "./wording.ts";

export interface PlanTerms {
  days: string;
  method: string;
  /** One day from scratch has none. */
  goal: string | undefined;
  weights: string;
}

/** What a plan was asked for, in words. */
export function usePlanTerms(): (plan: PlanRowFragment) => PlanTerms {
  const t = useTranslator(messages);
  const policy = useTranslator(policyMessages);
  const format = useFormat();
  return ({ date, request: { days, startFrom, method, goal, weights } }) => {
    const [from, to] = [format.date(date, "weekday"), format.date(addDays(date, days - 1), "weekday")];
    return {
      days: days > 1 ? t("period", { from, to }) : from,
      method: t(`starts.${method === "IBBA" ? method : startFrom}`),
      goal: days > 1 || startFrom === "SCHEDULE" ? policy(`goals.${goal}`) : undefined,
      weights: weightsText(format, weights),
    };
  };
}
