import { type ReactNode, useId } from "react";
import { useTranslator } from "@/i18n/index.ts";
import { useShownField } from "./form.tsx";
import { messages } from "./messages.ts";

export interface FieldProps {
  label: string;
  name?: string;
  hint?: ReactNode;
  error?: string;
  /** Says so beside the label. */
  optional?: boolean;
  /** The label is for screen readers alone: in a toolbar or a table's cell. */
  hideLabel?: boolean;
  className?: string;
}

interface ControlProps {
  id: string;
  name?: string;
  "aria-invalid": boolean;
  "aria-describedby"?: string;
}

function FieldNote({ id, hint, error }: Pick<FieldProps, "hint" | "error"> & { id: string }): ReactNode {
  if (error) {
    return (
      <p id={id} role="alert" className="mt-1 text-xs wrap-anywhere text-danger">
        {error}
      </p>
    );
  }
  return hint ? (
    <p id={id} className="mt-1 text-xs text-muted">
      {hint}
    </p>
  ) : null;
}

/** The label, hint and error around one control. */
export function Field(props: FieldProps & { children: (control: ControlProps) => ReactNode }): ReactNode {
  const { label, name, hint, error, optional, hideLabel, className = "min-w-0", children } = props;
  const t = useTranslator(messages);
  const id = useId();
  const noteId = `${id}-note`;
  useShownField(name);
  return (
    <div className={className}>
      <div className={hideLabel ? "sr-only" : "mb-1 flex items-baseline justify-between gap-2"}>
        <label id={`${id}-label`} htmlFor={id} className="text-sm font-medium">
          {label}
        </label>
        {optional && <span className="text-xs text-muted">{t("optional")}</span>}
      </div>
      {children({
        id,
        name,
        "aria-invalid": Boolean(error),
        "aria-describedby": error || hint ? noteId : undefined,
      })}
      <FieldNote id={noteId} hint={hint} error={error} />
    </div>
  );
}

/** The same around several controls. */
export function FieldGroup(props: FieldProps & { children: ReactNode }): ReactNode {
  const { label, name, hint, error, hideLabel, className = "min-w-0", children } = props;
  const noteId = useId();
  useShownField(name);
  return (
    <fieldset aria-describedby={error || hint ? noteId : undefined} className={className}>
      <legend className={hideLabel ? "sr-only" : "mb-1 text-sm font-medium"}>{label}</legend>
      {children}
      <FieldNote id={noteId} hint={hint} error={error} />
    </fieldset>
  );
}
