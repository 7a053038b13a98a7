import type { PlannedHeatFragment } from "@/generated/graphql.ts";
import { useFormat, useTranslator } from "@/i18n/index.ts";
import type { Option } from "@/ui/index.ts";
import { messages } from "./messages.ts";

/** The heats that can take pieces of a family, with the room that each has left. A value is the heat's id. */
export function useHeatOptions(
  heats: readonly PlannedHeatFragment[],
  family: string | null | undefined,
): Option<string>[] {
  const t = useTranslator(messages);
  const format = useFormat();
  return heats
    .filter((heat) => heat.family === family && !heat.wash)
    .map((heat) => ({
      value: heat.id,
      label: t("heatOption", {
        number: heat.index + 1,
        family: heat.family,
        room: format.kg(Math.floor(heat.capacityKg - heat.pouredKg)),
      }),
    }));
}
