import type { ReactNode } from "react";
import type { HeatHistoryEventFragment } from "@/generated/graphql.ts";
import { useTranslator } from "@/i18n/index.ts";
import { InstantText } from "@/ui/index.ts";
import { messages } from "./messages.ts";
import { total } from "./pieces.ts";

function Counts({ event: { kind, items } }: { event: HeatHistoryEventFragment }): ReactNode {
  const t = useTranslator(messages);
  if (kind === "REPORTED") {
    const good = total(items, (item) => item.goodPieces);
    return <p>{t("totals", { good, scrap: total(items, (item) => item.scrapPieces) })}</p>;
  }
  if (kind !== "CORRECTED") return null;
  return items
    .filter(({ goodChange, scrapChange }) => goodChange !== 0 || scrapChange !== 0)
    .map((item) => {
      const [good, scrap] = [item.goodPieces ?? 0, item.scrapPieces ?? 0];
      const before = t("totals", { good: good - item.goodChange, scrap: scrap - item.scrapChange });
      return (
        <p key={item.orderLine}>
          {item.orderLine} · {before} → {t("totals", { good, scrap })}
        </p>
      );
    });
}

export function HeatHistory({ events }: { events: readonly HeatHistoryEventFragment[] }): ReactNode {
  const t = useTranslator(messages);
  return (
    <ol className="divide-y text-sm">
      {events.toReversed().map((event) => (
        <li key={event.cursor} className="flex flex-wrap gap-x-4 px-4 py-2.5">
          <span className="w-44 shrink-0 text-muted">
            <InstantText instant={event.at} />
          </span>
          <div className="min-w-0 flex-1 basis-56 wrap-anywhere">
            <p className="font-medium">{t(`event.${event.kind}`, { name: event.by })}</p>
            <Counts event={event} />
            {event.reason && <p className="text-muted">{event.reason}</p>}
          </div>
        </li>
      ))}
    </ol>
  );
}
