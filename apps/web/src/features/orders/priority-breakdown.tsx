import clsx from "clsx";
import type { ReactNode } from "react";
import type { PriorityFactorsFragment, WeightSharesFragment } from "@/generated/graphql.ts";
import { useFormat, useTranslator, words } from "@/i18n/index.ts";
import { FACTOR_COLORS, FACTORS, Notice } from "@/ui/index.ts";
import { messages } from "./messages.ts";

interface BreakdownProps {
  priority: PriorityFactorsFragment;
  weights: WeightSharesFragment;
}

/** The sum behind a priority: score times weight, for each factor. */
export function PriorityBreakdown({ priority, weights }: BreakdownProps): ReactNode {
  const t = useTranslator(messages);
  const word = useTranslator(words);
  const format = useFormat();
  const sum = FACTORS.reduce((total, factor) => total + priority[factor] * weights[factor], 0);
  return (
    <>
      {priority.overridden && <Notice>{t("overridden", { value: format.number(priority.value, 2) })}</Notice>}
      <table className="w-full text-right text-sm leading-7 tabular-nums [&_th]:font-normal">
        <thead className="text-xs text-muted">
          <tr>
            <th scope="col" className="text-left">
              {t("factor")}
            </th>
            <th scope="col">{t("score")}</th>
            <th scope="col">{t("weight")}</th>
            <th scope="col">{t("part")}</th>
          </tr>
        </thead>
        <tbody>
          {FACTORS.map((factor) => (
            <tr key={factor}>
              <th scope="row" className="text-left">
                <span className={clsx("mr-2 inline-block size-2 rounded-xs", FACTOR_COLORS[factor])} />
                {word(`factor.${factor}`)}
              </th>
              <td>{format.number(priority[factor], 2)}</td>
              <td>× {format.percent(weights[factor], 0)}</td>
              <td>{format.number(priority[factor] * weights[factor], 2)}</td>
            </tr>
          ))}
          <tr className="border-t">
            <th scope="row" colSpan={3} className="text-left">
              {word("priority")}
            </th>
            <td className="font-semibold">{format.number(sum, 2)}</td>
          </tr>
        </tbody>
      </table>
    </>
  );
}
