import type { OperationVariables, TypedDocumentNode } from "@apollo/client";
import { useApolloClient } from "@apollo/client/react";
import { useState } from "react";
import { toast } from "sonner";
import { useTranslator } from "@/i18n/index.ts";
import { refusalIn, type UserError } from "./failure.ts";
import { refreshLiveQueries } from "./live.ts";
import { messages } from "./messages.ts";

/** What the mutation's one root field returns. */
type PayloadOf<Data> = NonNullable<Data[Exclude<keyof Data, "__typename">]>;

export type Outcome<Payload = unknown> =
  | { ok: true; payload: Payload; errors: readonly UserError[] }
  | { ok: false; payload?: Payload; errors: readonly UserError[] };

/** Neither function rejects. Both resolve once the live queries on screen show the result. */
export interface Action<Variables, Payload> {
  /** For a `Form`, which shows the errors by field. */
  submit: (variables: Variables) => Promise<Outcome<Payload>>;
  /** For a button: errors appear as a toast. */
  run: (variables: Variables) => Promise<Outcome<Payload>>;
  pending: boolean;
}

/** Refusals on screen. The next action that succeeds takes them away. */
const shownRefusals: (string | number)[] = [];

function outcomeOf<Payload>(data: unknown): Outcome<Payload> {
  const [payload] = Object.values(data as object).filter((value) => typeof value === "object") as Payload[];
  const errors = (payload as { errors?: UserError[] } | undefined)?.errors ?? [];
  return errors.length > 0
    ? { ok: false, payload, errors }
    : { ok: true, payload: payload as Payload, errors };
}

/** A mutation whose payload selects `...Errors`. */
export function useAction<Data, Variables extends OperationVariables>(
  document: TypedDocumentNode<Data, Variables>,
): Action<Variables, PayloadOf<Data>> {
  const client = useApolloClient();
  const t = useTranslator(messages);
  const [underWay, setUnderWay] = useState(0);

  async function submit(variables: Variables): Promise<Outcome<PayloadOf<Data>>> {
    setUnderWay((count) => count + 1);
    try {
      const mutation = document as TypedDocumentNode<unknown, OperationVariables>;
      const { data } = await client.mutate({ mutation, variables });
      await refreshLiveQueries();
      const outcome = outcomeOf<PayloadOf<Data>>(data);
      if (outcome.ok) for (const id of shownRefusals.splice(0)) toast.dismiss(id);
      return outcome;
    } catch (failure) {
      return { ok: false, errors: [refusalIn(failure) ?? { code: "NO_ANSWER", message: t("noAnswer") }] };
    } finally {
      setUnderWay((count) => count - 1);
    }
  }

  async function run(variables: Variables): Promise<Outcome<PayloadOf<Data>>> {
    const outcome = await submit(variables);
    for (const { message } of outcome.errors.slice(0, 3))
      shownRefusals.push(toast.error(message, { duration: 10_000 }));
    return outcome;
  }

  return { submit, run, pending: underWay > 0 };
}
