import { ChevronLeft, ChevronRight } from "lucide-react";
import { type ReactNode, useEffect } from "react";
import { useTranslator } from "@/i18n/index.ts";
import { IconButton } from "./button.tsx";
import { messages } from "./messages.ts";

export const PAGE_SIZE = 50;

export interface Paging {
  /** Counts from 1. */
  page: number;
  totalCount: number;
  pageSize?: number;
  onPage: (page: number) => void;
}

export function Pager({ page, totalCount, pageSize = PAGE_SIZE, onPage }: Paging): ReactNode {
  const t = useTranslator(messages);
  const lastPage = Math.max(1, Math.ceil(totalCount / pageSize));
  // A live list can shrink under its reader.
  useEffect(() => {
    if (page > lastPage) onPage(lastPage);
  }, [page, lastPage, onPage]);

  if (lastPage === 1) return null;
  const from = (page - 1) * pageSize + 1;
  return (
    <div className="flex items-center justify-end gap-1 border-t py-1.5 pr-2 pl-4 text-sm text-muted">
      <span role="status" className="mr-2 tabular-nums">
        {t("range", { from, to: Math.min(totalCount, page * pageSize), total: totalCount })}
      </span>
      <IconButton
        icon={ChevronLeft}
        label={t("previousPage")}
        disabled={page <= 1}
        onClick={() => onPage(page - 1)}
      />
      <IconButton
        icon={ChevronRight}
        label={t("nextPage")}
        disabled={page >= lastPage}
        onClick={() => onPage(page + 1)}
      />
    </div>
  );
}
