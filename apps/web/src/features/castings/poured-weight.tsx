import type { ReactNode } from "react";
import { useTranslator } from "@/i18n/index.ts";
import { Figure } from "@/ui/index.ts";
import { messages } from "./messages.ts";

interface PouredWeightProps {
  pouredKg?: number | null;
  pouredEstimated: boolean;
}

/** An estimate is marked "≈". */
export function PouredWeight({ pouredKg, pouredEstimated }: PouredWeightProps): ReactNode {
  const t = useTranslator(messages);
  return (
    <span title={pouredEstimated ? t("isEstimate") : undefined} className="whitespace-nowrap">
      {pouredEstimated && (
        <span role="img" aria-label={t("estimate")} className="mr-1 font-semibold text-warning">
          ≈
        </span>
      )}
      <Figure value={pouredKg} unit="kg" digits={1} />
    </span>
  );
}
