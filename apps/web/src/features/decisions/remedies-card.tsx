import Link from "next/link";
import { type ReactNode, useEffect } from "react";
import { useLiveQuery } from "@/api/index.ts";
import { RemediesDocument } from "@/generated/graphql.ts";
import { useTranslator } from "@/i18n/index.ts";
import { Card } from "@/ui/index.ts";
import { useChangeText, whatIfPath } from "./changes.ts";
import { messages } from "./messages.ts";

const ASK_AGAIN_MS = 3000;

/** The best remedies, each opening as a what-if. It keeps its height meanwhile, so that the page below does not jump. */
export function RemediesCard(): ReactNode {
  const t = useTranslator(messages);
  const textOf = useChangeText();
  const { data, refetch } = useLiveQuery(RemediesDocument, {
    topics: ["FORECAST", "MASTER_DATA"],
    isSlow: true,
  });
  const { best = [], isMeasuring = true } = data?.remedies ?? {};
  useEffect(() => {
    if (!isMeasuring) return;
    const timer = setInterval(() => void refetch(), ASK_AGAIN_MS);
    return () => clearInterval(timer);
  }, [isMeasuring, refetch]);

  return (
    <Card
      flush
      className="print:hidden"
      title={t("remedies")}
      actions={isMeasuring && best.length > 0 && <span className="text-xs text-muted">{t("measuring")}</span>}
    >
      {best.length === 0 && (
        <p className="flex min-h-16 items-center px-4 text-sm text-muted">
          {t(isMeasuring ? "measuring" : "noRemedy")}
        </p>
      )}
      <ol
        hidden={best.length === 0}
        aria-label={t("remedies")}
        className="grid max-md:divide-y md:grid-cols-3 md:divide-x"
      >
        {best.map(({ change, fewerLateLines, fewerDaysLate }) => (
          <li key={whatIfPath(change)} className="min-h-16 min-w-0 px-4 py-2.5">
            <Link href={whatIfPath(change)} className="link font-medium wrap-anywhere">
              {textOf(change)}
            </Link>
            <p className="text-sm text-muted">
              {fewerLateLines > 0
                ? t("fewerLines", { count: fewerLateLines })
                : t("fewerDays", { count: fewerDaysLate })}
            </p>
          </li>
        ))}
      </ol>
    </Card>
  );
}
