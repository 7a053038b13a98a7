import {
  ArrowDown,
  ArrowRight,
  ArrowRightLeft,
  ArrowUp,
  FlaskConical,
  ListPlus,
  Pin,
  PinOff,
  Trash2,
} from "lucide-react";
import { type ReactNode, useState } from "react";
import {
  PlanHeatGradeSetDocument,
  PlanHeatMoveDocument,
  PlanHeatPinDocument,
  PlanHeatRemoveDocument,
  type PlannedHeatFragment,
} from "@/generated/graphql.ts";
import { useTranslator } from "@/i18n/index.ts";
import { RowMenu } from "@/ui/index.ts";
import { GradeForm } from "../actuals/grade-dialog.tsx";
import { messages as actualsMessages } from "../actuals/messages.ts";
import { wantsGrade } from "../melting/what-to-melt.tsx";
import { messages } from "./messages.ts";
import { SwapDialog } from "./swap-dialog.tsx";
import { type Draft, useEdit } from "./use-draft.ts";

interface HeatMenuProps {
  draft: Draft;
  heat: PlannedHeatFragment;
  furnaces: readonly string[];
  onAddLines: (family: string) => void;
}

export function HeatMenu({ draft, heat, furnaces, onAddLines }: HeatMenuProps): ReactNode {
  const t = useTranslator(messages);
  const pin = useEdit(draft, PlanHeatPinDocument);
  const move = useEdit(draft, PlanHeatMoveDocument);
  const remove = useEdit(draft, PlanHeatRemoveDocument);
  const name = useEdit(draft, PlanHeatGradeSetDocument);
  const actuals = useTranslator(actualsMessages);
  const [isNaming, setNaming] = useState(false);
  const [isSwapping, setSwapping] = useState(false);
  const { id: heatId, index } = heat;
  const others = draft.day.heats.filter(({ furnace }) => furnace !== heat.furnace);
  const sameFurnace = draft.day.heats.filter((other) =>
    [other.furnace, other.with].some((code) => code !== null && [heat.furnace, heat.with].includes(code)),
  );
  const earlier = sameFurnace.findLast((other) => other.index < index);
  const later = sameFurnace.find((other) => other.index > index);
  return (
    <>
      <RowMenu
        name={t("heatName", { number: index + 1 })}
        items={[
          draft.takesPins && {
            label: t(heat.pinned ? "unpin" : "pinHeat"),
            icon: heat.pinned ? PinOff : Pin,
            onSelect: () => pin.run({ heatId, pinned: !heat.pinned }),
          },
          !heat.wash && { label: t("addLines"), icon: ListPlus, onSelect: () => onAddLines(heat.family) },
          (wantsGrade(heat) || heat.meltGrade !== null) && {
            label: actuals("nameGrade"),
            icon: FlaskConical,
            onSelect: () => setNaming(true),
          },
          earlier !== undefined && {
            label: t("meltEarlier"),
            icon: ArrowUp,
            onSelect: () => move.run({ heatId, toId: earlier.id }),
          },
          later !== undefined && {
            label: t("meltLater"),
            icon: ArrowDown,
            onSelect: () => move.run({ heatId, toId: later.id }),
          },
          ...furnaces
            .filter((furnace) => furnace !== heat.furnace && furnace !== heat.with)
            .map((furnace) => ({
              label: t("moveToFurnace", { furnace }),
              icon: ArrowRight,
              onSelect: () => move.run({ heatId, furnace }),
            })),
          others.length > 0 && {
            label: t("swapFurnaces"),
            icon: ArrowRightLeft,
            onSelect: () => setSwapping(true),
          },
          { label: t("removeHeat"), icon: Trash2, danger: true, onSelect: () => remove.run({ heatId }) },
        ]}
      />
      {isNaming && (
        <GradeForm
          heat={heat}
          version={draft.plan.version}
          description={t("gradeOfHeat", { number: index + 1 })}
          onSubmit={(input) => name.submit({ heatId, ...input })}
          onClose={() => setNaming(false)}
        />
      )}
      {isSwapping && <SwapDialog {...{ draft, heat, others }} onClose={() => setSwapping(false)} />}
    </>
  );
}
