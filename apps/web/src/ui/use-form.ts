import { useState } from "react";
import type { UserError } from "@/api/index.ts";

/** What every field component takes; `form.field(name)` gives it. */
export interface Binding<Value> {
  name?: string;
  value: Value;
  onChange: (value: Value) => void;
  error?: string;
}

/** The part of a form that `Form` needs, whatever its values are. */
export interface FormStatus {
  errors: readonly UserError[];
  settle: (errors: readonly UserError[]) => void;
}

export interface FormState<Values> extends FormStatus {
  values: Values;
  /** The version to send: the record's when the user began to type. */
  version: number;
  dirty: boolean;
  field: <Name extends keyof Values & string>(name: Name) => Binding<Values[Name]>;
  set: (edits: Partial<Values>) => void;
  reset: () => void;
}

/** `flasks.0.count` and `input.flasks` both belong to the field `flasks`. */
export function fieldOf(error: UserError): string | undefined {
  return error.field?.replace(/^input\./, "").split(/[.[]/)[0];
}

/** A refusal goes when its field is edited. One that names no field was about all the values. */
function outlasts(error: UserError, changed: object): boolean {
  const field = fieldOf(error);
  return field === undefined ? error.code === "NO_ANSWER" : !Object.hasOwn(changed, field);
}

/**
 * Holds only what the user changed, on top of `current`. So untouched fields follow the live record, and after a
 * conflict the user's entries stand on the newer version. With a `version`, a successful save drops the edits.
 */
export function useForm<Values extends object>(current: Values, version?: number): FormState<Values> {
  const [edits, setEdits] = useState<Partial<Values>>({});
  const [editedVersion, setEditedVersion] = useState<number>();
  const [errors, setErrors] = useState<readonly UserError[]>([]);
  const values = { ...current, ...edits };

  function set(changed: Partial<Values>): void {
    setEdits((last) => ({ ...last, ...changed }));
    setEditedVersion((last) => last ?? version);
    setErrors((last) => last.filter((error) => outlasts(error, changed)));
  }

  function reset(): void {
    setEdits({});
    setEditedVersion(undefined);
    setErrors([]);
  }

  function settle(found: readonly UserError[]): void {
    if (found.length === 0 && version !== undefined) reset();
    if (found.some(({ code }) => code === "CONFLICT")) setEditedVersion(undefined);
    setErrors(found);
  }

  return {
    values,
    version: editedVersion ?? version ?? 0,
    dirty: JSON.stringify(values) !== JSON.stringify(current),
    errors,
    set,
    reset,
    settle,
    field: (name) => ({
      name,
      value: values[name],
      onChange: (value) => set({ [name]: value } as unknown as Partial<Values>),
      error: errors.find((error) => fieldOf(error) === name)?.message,
    }),
  };
}
