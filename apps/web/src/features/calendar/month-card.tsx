import clsx from "clsx";
import { ChevronLeft, ChevronRight } from "lucide-react";
import { useQueryState } from "nuqs";
import type { ReactNode } from "react";
import { usePlant } from "@/api/index.ts";
import type { PlantCalendarQuery } from "@/generated/graphql.ts";
import { useFormat, useTranslator } from "@/i18n/index.ts";
import { Button, Card, IconButton } from "@/ui/index.ts";
import { messages } from "./messages.ts";
import { A_WEEK, addMonths, datesIn, type Day, dayOf, weekdayOf } from "./month.ts";

const DAY_COLORS = {
  working: "border-line",
  off: "border-transparent bg-sunken text-muted",
  holiday: "border-transparent bg-warning-soft text-warning",
  extra: "border-transparent bg-success-soft text-success",
};

function DayButton({ day, onOpen }: { day: Day; onOpen: (day: Day) => void }): ReactNode {
  const t = useTranslator(messages);
  const format = useFormat();
  const { today } = usePlant();
  const { date, kind, note } = day;
  return (
    <button
      type="button"
      title={note || undefined}
      aria-current={date === today ? "date" : undefined}
      onClick={() => onOpen(day)}
      style={{ gridColumnStart: weekdayOf(date) }}
      className={clsx(
        "flex h-14 min-w-0 flex-col items-start rounded-md border p-1 text-left hover:border-accent sm:h-20 sm:p-1.5",
        DAY_COLORS[kind],
      )}
    >
      <span className="sr-only">{format.date(date, "full")} </span>
      <span
        aria-hidden
        className={clsx(
          "min-w-6 rounded-full text-center text-sm leading-6 tabular-nums",
          date === today && "bg-accent font-semibold text-on-accent",
        )}
      >
        {Number(date.slice(8))}
      </span>
      <span
        className={clsx(
          "mt-auto max-w-full truncate text-xs",
          kind === "working" && "sr-only",
          kind === "off" && "max-sm:sr-only",
        )}
      >
        {note || t(`kind.${kind}`)}
      </span>
    </button>
  );
}

export function MonthCard({
  calendar,
  onOpen,
}: {
  calendar: PlantCalendarQuery;
  onOpen: (day: Day) => void;
}): ReactNode {
  const t = useTranslator(messages);
  const format = useFormat();
  const thisMonth = usePlant().today.slice(0, 7);
  const [asked, setMonth] = useQueryState("month");
  const month = asked?.match(/^2\d{3}-(0[1-9]|1[0-2])$/) ? asked : thisMonth;
  return (
    <Card
      title={format.date(`${month}-01`, "month")}
      actions={
        <>
          <IconButton
            icon={ChevronLeft}
            label={t("previousMonth")}
            onClick={() => void setMonth(addMonths(month, -1))}
          />
          <Button onClick={() => void setMonth(null)}>{t("thisMonth")}</Button>
          <IconButton
            icon={ChevronRight}
            label={t("nextMonth")}
            onClick={() => void setMonth(addMonths(month, 1))}
          />
        </>
      }
    >
      <div className="grid grid-cols-7 gap-1">
        {A_WEEK.map((date) => (
          <span key={date} aria-hidden className="px-1.5 text-xs text-muted">
            {format.date(date, "dayName")}
          </span>
        ))}
        {datesIn(month).map((date) => (
          <DayButton key={date} day={dayOf(calendar, date)} onOpen={onOpen} />
        ))}
      </div>
    </Card>
  );
}
