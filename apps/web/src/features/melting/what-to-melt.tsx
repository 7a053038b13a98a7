import { Combine, Droplets } from "lucide-react";
import type { ReactNode } from "react";
import type { DescribedHeatFragment, HeatMeltFragment } from "@/generated/graphql.ts";
import { useFormat, useTranslator } from "@/i18n/index.ts";
import { Badge } from "@/ui/index.ts";
import { messages } from "./messages.ts";
import { WindowText } from "./window.tsx";

export function furnacesOf(heat: Pick<DescribedHeatFragment, "furnace" | "with">): string {
  return heat.with === null ? heat.furnace : `${heat.furnace} + ${heat.with}`;
}

/** Nothing for an ordinary heat. */
export function HeatKind({ heat }: { heat: Pick<DescribedHeatFragment, "wash" | "with"> }): ReactNode {
  const t = useTranslator(messages);
  if (heat.wash) return <Badge icon={Droplets}>{t("wash")}</Badge>;
  return heat.with !== null && <Badge icon={Combine}>{t("tandem")}</Badge>;
}

/** It mixes grades, and their limits do not say what to melt. */
export function wantsGrade({ grades, window }: HeatMeltFragment): boolean {
  return grades.length > 1 && (!window || window.gradesWithoutLimits.length > 0);
}

interface WhatToMeltProps {
  heat: HeatMeltFragment;
  /** Given for a heat that can have one named. */
  meltGrade?: string | null;
  className?: string;
}

/** Nothing where the heat's lines say it all. */
export function WhatToMelt({ heat, meltGrade, className = "" }: WhatToMeltProps): ReactNode {
  const t = useTranslator(messages);
  const format = useFormat();
  const { family, wash, grades, familyLimitKg, tapKg, pigKg, window } = heat;
  const weight = format.kg(Math.ceil(tapKg ?? 0));
  const sentences = [
    wash && t("washHelp", { family }),
    familyLimitKg && t("familyLimit", { family, weight: format.kg(familyLimitKg) }),
    meltGrade && t("melt", { grade: meltGrade }),
    meltGrade === null && wantsGrade(heat) && t("unnamed", { grades: format.list(grades) }),
    tapKg &&
      (pigKg ? t("tapAndPig", { weight, pigged: format.kg(Math.round(pigKg)) }) : t("tap", { weight })),
  ].filter(Boolean);
  if (sentences.length === 0 && !window) return null;
  return (
    <div className={`flex flex-col gap-1 text-sm ${className}`}>
      {sentences.length > 0 && <p>{sentences.join(" ")}</p>}
      {window && <WindowText window={window} />}
    </div>
  );
}
