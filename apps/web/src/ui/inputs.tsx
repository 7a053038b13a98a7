import clsx from "clsx";
import { ChevronDown } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";
import { Field, FieldGroup, type FieldProps } from "./field.tsx";
import type { Binding } from "./use-form.ts";

export type InputProps<Value> = FieldProps &
  Binding<Value> &
  Omit<ComponentProps<"input">, "value" | "onChange">;

export function TextField(props: InputProps<string> & { unit?: string }): ReactNode {
  const { label, name, hint, error, optional, hideLabel, className, onChange, unit, ...input } = props;
  return (
    <Field {...{ label, name, hint, error, optional, hideLabel, className }}>
      {(control) => (
        <div className="relative">
          <input
            autoComplete="off"
            {...control}
            {...input}
            onChange={(event) => onChange(event.target.value)}
            className={clsx("control tabular-nums", unit && "pr-11")}
          />
          {unit && (
            <span className="pointer-events-none absolute inset-y-0 right-2.5 flex items-center text-xs text-muted">
              {unit}
            </span>
          )}
        </div>
      )}
    </Field>
  );
}

/** `YYYY-MM-DD`, or "" when empty. */
export function DateField(props: InputProps<string>): ReactNode {
  return <TextField type="date" min="1900-01-01" max="9999-12-31" {...props} />;
}

export interface Option<Value extends string> {
  value: Value;
  label: string;
}

interface Choices<Value extends string> {
  options: readonly Option<NoInfer<Value>>[];
  disabled?: boolean;
}

export function SelectField<Value extends string>(
  props: FieldProps & Binding<Value> & Choices<Value> & { required?: boolean },
): ReactNode {
  const { value, onChange, options, disabled, required, ...field } = props;
  return (
    <Field {...field}>
      {(control) => (
        <div className="relative">
          <select
            {...control}
            {...{ value, disabled, required }}
            onChange={(event) => onChange(event.target.value as Value)}
            className="control appearance-none truncate pr-8"
          >
            {options.map((option) => (
              <option key={option.value} value={option.value}>
                {option.label}
              </option>
            ))}
          </select>
          <ChevronDown
            aria-hidden
            className="pointer-events-none absolute top-1/2 right-2 size-4 -translate-y-1/2 text-muted"
          />
        </div>
      )}
    </Field>
  );
}

interface TickProps extends Omit<ComponentProps<"input">, "className"> {
  label: ReactNode;
  hint?: ReactNode;
}

function Tick({ label, hint, ...input }: TickProps): ReactNode {
  return (
    <label className="flex gap-2 py-0.5 pointer-coarse:py-2">
      <input {...input} className="mt-[3px] size-4 shrink-0" />
      <span>
        {label}
        {hint && <span className="block text-xs text-muted">{hint}</span>}
      </span>
    </label>
  );
}

export function Checkbox(
  props: Binding<boolean> & Pick<TickProps, "label" | "hint" | "disabled">,
): ReactNode {
  const { value, onChange, error, ...tick } = props;
  return (
    <Tick
      type="checkbox"
      {...tick}
      checked={value}
      aria-invalid={Boolean(error)}
      onChange={(event) => onChange(event.target.checked)}
    />
  );
}

export function RadioField<Value extends string>(
  props: FieldProps &
    Binding<Value> & { options: readonly (Option<NoInfer<Value>> & { hint?: string })[]; disabled?: boolean },
): ReactNode {
  const { value, onChange, options, disabled, ...field } = props;
  return (
    <FieldGroup {...field}>
      {options.map((option) => (
        <Tick
          key={option.value}
          type="radio"
          {...option}
          name={field.name ?? field.label}
          disabled={disabled}
          checked={option.value === value}
          onChange={() => onChange(option.value)}
        />
      ))}
    </FieldGroup>
  );
}

/** Any number of a few choices. */
export function CheckboxesField<Value extends string>(
  props: FieldProps & Binding<Value[]> & Choices<Value>,
): ReactNode {
  const { value, onChange, options, disabled, ...field } = props;
  return (
    <FieldGroup {...field}>
      <div className="grid grid-cols-[repeat(auto-fill,minmax(5.5rem,1fr))] gap-x-2 wrap-anywhere">
        {options.map((option) => (
          <Checkbox
            key={option.value}
            label={option.label}
            disabled={disabled}
            value={value.includes(option.value)}
            onChange={(on) =>
              onChange(on ? [...value, option.value] : value.filter((other) => other !== option.value))
            }
          />
        ))}
      </div>
    </FieldGroup>
  );
}
