import { X } from "lucide-react";
import { type KeyboardEvent, type ReactNode, useState } from "react";
import { useTranslator, words } from "@/i18n/index.ts";
import { type Binding, Field } from "@/ui/index.ts";
import { messages } from "./messages.ts";

export const GRADE_CHIP =
  "inline-flex min-h-6 items-center gap-1 rounded border bg-surface px-1.5 text-xs hover:border-accent hover:text-accent pointer-coarse:min-h-8";

/** A comma between digits belongs to the grade, as in 1,4408. */
const SEPARATORS = /[;；、，\n]|,(?!\d)|(?<!\d),/;

export function GradesField({ value, onChange, ...field }: Binding<string[]>): ReactNode {
  const t = useTranslator(messages);
  const word = useTranslator(words);
  const [typed, setTyped] = useState("");

  function addTyped(): void {
    const added = typed
      .split(SEPARATORS)
      .map((grade) => grade.trim())
      .filter(Boolean);
    // A grade that is typed again in other letters takes the place of the old spelling.
    const byLetters = new Map([...value, ...added].map((grade) => [grade.toLowerCase(), grade]));
    if (added.length > 0) onChange([...byLetters.values()]);
    setTyped("");
  }

  function addOnEnter(event: KeyboardEvent): void {
    if (event.key !== "Enter" || event.nativeEvent.isComposing || typed === "") return;
    event.preventDefault();
    addTyped();
  }

  return (
    <Field label={word("grades")} hint={t("gradesHint")} {...field}>
      {(control) => (
        <>
          <input
            {...control}
            autoComplete="off"
            value={typed}
            onChange={(event) => setTyped(event.target.value)}
            onKeyDown={addOnEnter}
            onBlur={addTyped}
            className="control"
          />
          {/* The row keeps its height when empty: a grade added on blur must not move the button being pressed. */}
          <div className="mt-1.5 flex min-h-6 flex-wrap gap-1 pointer-coarse:min-h-8">
            {value.map((grade) => (
              <button
                key={grade}
                type="button"
                aria-label={t("removeGrade", { grade })}
                onClick={() => onChange(value.filter((other) => other !== grade))}
                className={GRADE_CHIP}
              >
                {grade}
                <X aria-hidden className="size-3" />
              </button>
            ))}
          </div>
        </>
      )}
    </Field>
  );
}
