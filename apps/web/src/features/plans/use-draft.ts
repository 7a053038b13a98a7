import type { TypedDocumentNode } from "@apollo/client";
import { type Outcome, useAction } from "@/api/index.ts";
import type { PlanDayFragment, PlanDetailFragment } from "@/generated/graphql.ts";
import { total } from "../heats/pieces.ts";

/** One day of a plan, as the editor has it on screen. */
export interface Draft {
  plan: PlanDetailFragment;
  day: PlanDayFragment;
  editable: boolean;
  /** Pins bind the first day alone. */
  takesPins: boolean;
}

interface Target {
  planId: string;
  version: number;
  date?: string | null;
}

type Own<Input> = Omit<Input, keyof Target> & { version?: number };

export interface Edit<Input> {
  /** A refusal appears as a toast. */
  run: (input: Own<Input>) => Promise<Outcome>;
  /** For a form, which shows a refusal itself. */
  submit: (input: Own<Input>) => Promise<Outcome>;
  pending: boolean;
}

/** A mutation on the draft's day, made from the version on screen unless the input names another. */
export function useEdit<Data, Input extends Target>(
  { plan, day }: Draft,
  document: TypedDocumentNode<Data, { input: Input }>,
): Edit<Input> {
  const action = useAction(document);
  const variablesFor = (own: Own<Input>): { input: Input } => ({
    input: { planId: plan.id, version: plan.version, date: day.date, ...own } as Input,
  });
  return {
    run: (own) => action.run(variablesFor(own)),
    submit: (own) => action.submit(variablesFor(own)),
    pending: action.pending,
  };
}

export function isPinned({ plan, takesPins }: Draft, order: string): boolean {
  return takesPins && plan.pinnedLines.some((line) => line.order === order);
}

export function piecesOf({ day }: Draft, order: string): number {
  const items = day.heats.flatMap((heat) => heat.items);
  return total(items, (item) => (item.order === order ? item.pieces : 0));
}

export function isWithdrawn({ day }: Draft): boolean {
  return day.release !== null && day.heats.every(({ released }) => released?.status === "WITHDRAWN");
}
