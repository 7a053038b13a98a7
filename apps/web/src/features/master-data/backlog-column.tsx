import Link from "next/link";
import type { ReactNode } from "react";
import type { BacklogSumsFragment } from "@/generated/graphql.ts";
import { useFormat, useTranslator } from "@/i18n/index.ts";
import { Blank, type Column } from "@/ui/index.ts";
import { messages } from "./messages.ts";

export function BacklogText({ backlog }: { backlog: BacklogSumsFragment }): ReactNode {
  const t = useTranslator(messages);
  const format = useFormat();
  const lines = t("lines", { lines: backlog.lines });
  if (backlog.kg === 0) return lines;
  return `${lines} · ${backlog.kg < 1000 ? format.kg(Math.ceil(backlog.kg)) : format.tonnes(backlog.kg)}`;
}

/** A record's open lines, as a link to them. `filter` is the order list's parameter for its code. */
export function useBacklogColumn<Row extends { code: string; backlog: BacklogSumsFragment }>(
  filter: "family" | "casting" | "customer",
): Column<Row> {
  const t = useTranslator(messages);
  return {
    id: "backlog",
    header: t("backlog"),
    align: "right",
    cell: ({ code, backlog }) =>
      backlog.lines === 0 ? (
        <Blank />
      ) : (
        <Link href={`/orders?${filter}=${encodeURIComponent(code)}`} prefetch={false} className="link">
          <BacklogText backlog={backlog} />
        </Link>
      ),
  };
}
