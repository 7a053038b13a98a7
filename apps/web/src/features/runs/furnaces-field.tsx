import type { ReactNode } from "react";
import type { PlanConsoleQuery } from "@/generated/graphql.ts";
import { useTranslator } from "@/i18n/index.ts";
import { type Binding, FieldGroup, NumberField } from "@/ui/index.ts";
import { messages } from "./messages.ts";

type FurnaceDay = PlanConsoleQuery["planDefaults"]["furnaces"][number];

/** What the planner typed for a furnace; null while a field is empty. */
export interface FurnaceEntry {
  code: string;
  heats?: number | null;
  capacityKg?: number | null;
}

/** Only the figures that differ from the day's own, so that the rest follows the plant's data. */
export function changedFigures(
  entries: readonly FurnaceEntry[],
  furnaces: readonly FurnaceDay[],
): FurnaceEntry[] {
  return furnaces.flatMap(({ code, heats, capacityKg }) => {
    const entry = entries.find((typed) => typed.code === code);
    const changed = {
      heats: entry?.heats === heats ? null : (entry?.heats ?? null),
      capacityKg: entry?.capacityKg === capacityKg ? null : (entry?.capacityKg ?? null),
    };
    return changed.heats === null && changed.capacityKg === null ? [] : [{ code, ...changed }];
  });
}

export function FurnacesField({
  furnaces,
  value,
  onChange,
  ...field
}: Binding<FurnaceEntry[]> & { furnaces: readonly FurnaceDay[] }): ReactNode {
  const t = useTranslator(messages);
  const released = furnaces.reduce((sum, furnace) => sum + furnace.releasedHeats, 0);
  return (
    <FieldGroup
      label={t("furnaces")}
      hint={released > 0 && t("alreadyReleased", { count: released })}
      {...field}
    >
      {furnaces.map((furnace) => {
        const { code } = furnace;
        const entry = value.find((typed) => typed.code === code);
        const shown = { ...furnace, ...entry };
        const enter = (typed: Partial<FurnaceEntry>): void =>
          onChange([...value.filter((other) => other !== entry), { ...entry, ...typed, code }]);
        return (
          <div
            key={code}
            className="mb-2 grid grid-cols-[minmax(2rem,1fr)_6rem_7rem] items-center gap-2 last:mb-0"
          >
            <span title={code} className="truncate text-sm">
              {code}
            </span>
            <NumberField
              hideLabel
              required
              label={t("heatsOf", { furnace: code })}
              unit={t("heatsUnit")}
              min={0}
              value={shown.heats}
              onChange={(heats) => enter({ heats })}
            />
            <NumberField
              hideLabel
              required
              label={t("capacityOf", { furnace: code })}
              unit="kg"
              min={0}
              step="any"
              value={shown.capacityKg}
              onChange={(capacityKg) => enter({ capacityKg })}
            />
          </div>
        );
      })}
    </FieldGroup>
  );
}
