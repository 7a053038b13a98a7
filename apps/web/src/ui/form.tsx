import clsx from "clsx";
import {
  createContext,
  type ReactNode,
  type SubmitEvent,
  use,
  useCallback,
  useEffect,
  useState,
} from "react";
import type { UserError } from "@/api/index.ts";
import { useTranslator, words } from "@/i18n/index.ts";
import { Notice } from "./badge.tsx";
import { Button } from "./button.tsx";
import { messages } from "./messages.ts";
import { fieldOf, type FormStatus } from "./use-form.ts";

const ShowField = createContext<((name: string) => () => void) | undefined>(undefined);

/** Tells the form that this field shows its own errors. The form shows all others, so none is lost. */
export function useShownField(name: string | undefined): void {
  const show = use(ShowField);
  useEffect(() => (name === undefined ? undefined : show?.(name)), [show, name]);
}

export interface FormProps {
  form: FormStatus;
  /** Usually `action.submit(…)`. */
  onSubmit: () => Promise<{ errors: readonly UserError[] }>;
  onDone?: () => void;
  submitLabel?: string;
  submitDisabled?: boolean;
  /** The action destroys something. */
  danger?: boolean;
  /** Further buttons beside the one that submits. */
  actions?: ReactNode;
  actionsClassName?: string;
  children?: ReactNode;
}

export function Form(props: FormProps): ReactNode {
  const { form, onSubmit, onDone, submitLabel, submitDisabled, danger, actions, children } = props;
  const t = useTranslator(messages);
  const word = useTranslator(words);
  const [pending, setPending] = useState(false);
  const [shownFields, setShownFields] = useState<readonly string[]>([]);
  const showField = useCallback((name: string) => {
    setShownFields((names) => [...names, name]);
    return () => setShownFields((names) => names.filter((other) => other !== name));
  }, []);

  async function submit(event: SubmitEvent<HTMLFormElement>): Promise<void> {
    event.preventDefault();
    // React bubbles events through portals, so a dialog's form would also submit the form that opened it.
    event.stopPropagation();
    if (pending) return;
    const element = event.currentTarget;
    setPending(true);
    const { errors } = await onSubmit().finally(() => setPending(false));
    form.settle(errors);
    if (errors.length === 0) onDone?.();
    else setTimeout(() => element.querySelector<HTMLElement>("[aria-invalid=true]")?.focus(), 50);
  }

  const otherErrors = form.errors.filter((error) => !shownFields.includes(fieldOf(error) ?? ""));
  return (
    <form onSubmit={(event) => void submit(event)} className="flex flex-col gap-4">
      <ShowField value={showField}>{children}</ShowField>
      {otherErrors.map(({ code, message }, index) => (
        <Notice key={index} tone="danger" title={code === "CONFLICT" ? message : undefined}>
          {code === "CONFLICT" ? t("conflict") : message}
        </Notice>
      ))}
      <div className={clsx("flex flex-wrap items-center gap-2", props.actionsClassName)}>
        <Button
          type="submit"
          variant={danger ? "danger" : "primary"}
          pending={pending}
          disabled={submitDisabled}
        >
          {submitLabel ?? word("save")}
        </Button>
        {actions}
      </div>
    </form>
  );
}

/** Fields side by side, and one below the other on a phone. */
export function FieldRow({ children }: { children: ReactNode }): ReactNode {
  return <div className="grid gap-4 sm:auto-cols-fr sm:grid-flow-col">{children}</div>;
}
