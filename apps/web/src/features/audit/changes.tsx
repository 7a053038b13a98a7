import type { ReactNode } from "react";
import type { AuditAction, AuditRowFragment } from "@/generated/graphql.ts";
import { useFormat, useTranslator } from "@/i18n/index.ts";
import { Blank, parseAsCalendarDate } from "@/ui/index.ts";
import { messages } from "./messages.ts";

const SHOWN_AT_FIRST = 4;

export function Value({ text }: { text: string | null }): ReactNode {
  const format = useFormat();
  if (text === null) return <Blank />;
  return parseAsCalendarDate.parse(text) ? format.date(text) : text;
}

/** What a record was given or removed with stands alone. All else shows both sides, an empty one too. */
function showsBothSides(action: AuditAction, before: string | null): boolean {
  return action === "UPDATE" || (action !== "DELETE" && before !== null);
}

export function ChangeList({ action, changes }: Pick<AuditRowFragment, "action" | "changes">): ReactNode {
  const t = useTranslator(messages);
  return (
    <dl className="grid grid-cols-[minmax(0,7rem)_minmax(0,1fr)] gap-x-3 wrap-anywhere xl:grid-cols-[10rem_minmax(0,1fr)]">
      {changes.map(({ field, label, before, after }) => (
        <div key={field} className="contents">
          <dt className="text-muted">{label}</dt>
          <dd>
            {showsBothSides(action, before) ? (
              <>
                <span className="text-muted">
                  <Value text={before} />
                </span>
                <span role="img" aria-label={t("becomes")}>
                  {" "}
                  →{" "}
                </span>
                <span className="font-medium">
                  <Value text={after} />
                </span>
              </>
            ) : (
              <Value text={after ?? before} />
            )}
          </dd>
        </div>
      ))}
    </dl>
  );
}

export function Changes({ entry: { action, changes } }: { entry: AuditRowFragment }): ReactNode {
  const t = useTranslator(messages);
  if (changes.length === 0) return <Blank />;
  if (changes.length <= SHOWN_AT_FIRST + 1) return <ChangeList changes={changes} action={action} />;
  return (
    <>
      <ChangeList changes={changes.slice(0, SHOWN_AT_FIRST)} action={action} />
      <details>
        <summary className="w-fit rounded-xs py-0.5 text-accent">
          {t("more", { count: changes.length - SHOWN_AT_FIRST })}
        </summary>
        <ChangeList changes={changes.slice(SHOWN_AT_FIRST)} action={action} />
      </details>
    </>
  );
}
