import clsx from "clsx";
import { Fragment, type ReactNode } from "react";
import type { LookupLineFragment } from "@/generated/graphql.ts";
import { daysBetween, type DateStyle, useFormat, useTranslator } from "@/i18n/index.ts";
import { usePlant } from "@/api/index.ts";
import { messages } from "./messages.ts";

/** Within this many days of today, nobody asks which year is meant. */
const NEAR_DAYS = 150;

/** Formats a date as briefly as is still clear. */
export function useNearDate(): (date: string, style?: DateStyle) => string {
  const format = useFormat();
  const { today } = usePlant();
  return (date, style = "short") =>
    format.date(date, Math.abs(daysBetween(today, date)) <= NEAR_DAYS ? style : "medium");
}

/** "4 of 10 poured; 6 planned, the last on Tue 10 Mar; ready about 17 Mar, 2 days late." */
export function Answer({ line }: { line: LookupLineFragment }): ReactNode {
  const t = useTranslator(messages);
  const nearDate = useNearDate();
  const { state, pouredPieces, stockPieces, undatedPieces, lastPourDate, readyDate, daysLate } = line.outlook;
  const count = line.outlook.releasedPieces + line.outlook.forecastPieces;
  const date = lastPourDate && nearDate(lastPourDate, "weekday");

  const poured = t("answer.poured", { poured: pouredPieces, ordered: line.orderedPieces });
  const clauses: ReactNode[] = [
    state === "POURED" && date ? poured + t("answer.comma") + t("answer.lastPoured", { date }) : poured,
  ];
  if (stockPieces > 0) clauses.push(t("answer.fromStock", { count: stockPieces }));
  if (count > 0)
    clauses.push(date ? t("answer.planned", { count, date }) : t("answer.partlyPlanned", { count }));
  if (state === "UNDATED" && undatedPieces === 0) clauses.push(<Stress>{t("answer.inDoubt")}</Stress>);
  if (undatedPieces > 0) clauses.push(<Stress>{t("answer.undated", { count: undatedPieces })}</Stress>);
  if (state === "CANCELLED" || state === "CLOSED") clauses.push(<Stress>{t(`answer.${state}`)}</Stress>);
  if (line.outlook.isLate && !readyDate)
    clauses.push(<strong className="font-semibold text-danger">{t("answer.lateUndated")}</strong>);
  if (readyDate) {
    clauses.push(
      <Stress>
        {t("answer.ready", { date: nearDate(readyDate) })}
        {t("answer.comma")}
        <span className={clsx("whitespace-nowrap", daysLate > 0 ? "text-danger" : "text-success")}>
          {daysLate > 0 ? t("answer.late", { days: daysLate }) : t("answer.onTime")}
        </span>
      </Stress>,
    );
  }

  return (
    <p className="text-lg">
      {clauses.map((clause, index) => (
        <Fragment key={index}>
          {clause}
          {t(index < clauses.length - 1 ? "answer.semicolon" : "answer.fullStop")}
        </Fragment>
      ))}
    </p>
  );
}

function Stress({ children }: { children: ReactNode }): ReactNode {
  return <strong className="font-semibold">{children}</strong>;
}
