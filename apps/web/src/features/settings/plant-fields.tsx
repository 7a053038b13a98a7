import type { ReactNode } from "react";
import { useTranslator } from "@/i18n/index.ts";
import { type Binding, FieldRow, SelectField, TextField } from "@/ui/index.ts";
import { messages } from "./messages.ts";

export function PlantFields({ name, timeZone }: Record<"name" | "timeZone", Binding<string>>): ReactNode {
  const t = useTranslator(messages);
  // Browsers list only each zone's main name, and the plant's may be another.
  const zones = [...new Set(["UTC", timeZone.value, ...Intl.supportedValuesOf("timeZone")])].sort();
  return (
    <FieldRow>
      <TextField label={t("name")} optional {...name} />
      <SelectField
        label={t("timeZone")}
        hint={t("timeZoneHint")}
        options={zones.map((zone) => ({ value: zone, label: zone.replaceAll("_", " ") }))}
        {...timeZone}
      />
    </FieldRow>
  );
}
