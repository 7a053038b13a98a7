import type { ReactNode } from "react";
import type { PlanDayFragment } from "@/generated/graphql.ts";
import { useTranslator } from "@/i18n/index.ts";
import { Badge, Card, Meter } from "@/ui/index.ts";
import { messages } from "./messages.ts";

/** What the day takes of the flasks and patterns. */
export function LimitsCards({ day }: { day: PlanDayFragment }): ReactNode {
  const t = useTranslator(messages);
  const fullPatterns = day.patterns.filter(({ molds, limit }) => molds >= limit);
  return (
    <div className="grid gap-4 md:grid-cols-2">
      <Card title={t("flaskUse")}>
        {day.flasks.length === 0 && <p className="text-sm text-muted">{t("noFlaskLimits")}</p>}
        <ul className="grid grid-cols-[minmax(0,auto)_1fr_auto] gap-x-3 gap-y-1.5 text-sm">
          {day.flasks.map(({ code, used, available }) => (
            <li key={code} className="col-span-3 grid grid-cols-subgrid items-center">
              <span className="truncate font-medium">{code}</span>
              <Meter
                label={code}
                value={used}
                max={available}
                tone={used >= available ? "warning" : "accent"}
              />
              <span className="text-right tabular-nums">{t("usedOf", { used, available })}</span>
            </li>
          ))}
        </ul>
      </Card>
      <Card title={t("patterns")}>
        {fullPatterns.length === 0 && <p className="text-sm text-muted">{t("noFullPatterns")}</p>}
        <div className="flex flex-wrap gap-1">
          {fullPatterns.map(({ casting, molds, limit }) => (
            <Badge key={casting}>
              {casting}: {t("usedOf", { used: molds, available: limit })}
            </Badge>
          ))}
        </div>
      </Card>
    </div>
  );
}
