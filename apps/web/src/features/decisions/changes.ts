/** A what-if lives in the URL, so that a remedy can open one and a planner can send one to the manager. */
import { createSerializer, parseAsJson } from "nuqs";
import type { WhatIfChangeInput, WhatIfKind } from "@/generated/graphql.ts";
import { useFormat, useTranslator } from "@/i18n/index.ts";
import { parseAsCalendarDate } from "@/ui/index.ts";
import { messages } from "./messages.ts";

export type Change = WhatIfChangeInput;

export const KINDS: readonly WhatIfKind[] = [
  "SHIFT",
  "HEATS",
  "FLASKS",
  "PATTERN",
  "CREW",
  "OUTAGE",
  "ENQUIRY",
];

const isText = (value: unknown): boolean => typeof value === "string" && value !== "";
const isDate = (value: unknown): boolean =>
  typeof value === "string" && parseAsCalendarDate.parse(value) !== null;
const FITS: Record<keyof Change, (value: unknown) => boolean> = {
  kind: (value) => KINDS.some((kind) => kind === value),
  furnace: isText,
  flask: isText,
  pattern: isText,
  area: isText,
  casting: isText,
  customer: isText,
  count: Number.isInteger,
  pieces: Number.isInteger,
  hours: Number.isFinite,
  from: isDate,
  to: isDate,
  wantedDate: isDate,
};

/** Keeps the fields that are filled in. Nothing for a value that is no change. */
export function changeOf(value: unknown): Change[] {
  const given = Object(value) as Record<string, unknown>;
  const fields = Object.entries(FITS).flatMap(([name, fits]) =>
    fits(given[name]) ? [[name, given[name]]] : [],
  );
  return FITS.kind(given.kind) ? [Object.fromEntries(fields) as Change] : [];
}

export const parseAsChanges = parseAsJson((value) => (Array.isArray(value) ? value.flatMap(changeOf) : null));

export function whatIfPath(change: Change): string {
  return createSerializer({ changes: parseAsChanges })("/schedule/what-if", { changes: changeOf(change) });
}

export function useChangeText(): (change: Change) => string {
  const t = useTranslator(messages);
  const format = useFormat();
  const short = (date: string): string => format.date(date, "short");

  function during(change: string, { from, to }: Change): string {
    if (from && to) return t("change.between", { change, from: short(from), to: short(to) });
    if (from) return t("change.since", { change, from: short(from) });
    return to ? t("change.until", { change, to: short(to) }) : change;
  }

  return (change) => {
    const { from, to, wantedDate } = change;
    const [count, furnace] = [change.count ?? 0, change.furnace ?? ""];
    switch (change.kind) {
      case "SHIFT": {
        if (!from) return t("kinds.SHIFT");
        const weekday = format.date(from, "longDayName");
        return to
          ? during(t("change.shifts", { weekday }), change)
          : t("change.shift", { weekday, date: short(from) });
      }
      case "HEATS":
        return during(t("change.heats", { count, furnace }), change);
      case "FLASKS":
        return t("change.flasks", { count, flask: change.flask ?? "" });
      case "PATTERN":
        return t("change.pattern", { pattern: change.pattern ?? "" });
      case "CREW":
        return during(t("change.crew", { hours: change.hours ?? 0, area: change.area ?? "" }), change);
      case "OUTAGE":
        return during(t("change.outage", { furnace }), change);
      case "ENQUIRY": {
        const { pieces, casting, customer } = change;
        const asked = t("change.enquiry", {
          pieces: pieces ?? 0,
          casting: casting ?? "",
          customer: customer ?? "",
        });
        return wantedDate ? t("change.wanted", { change: asked, date: short(wantedDate) }) : asked;
      }
    }
  };
}
