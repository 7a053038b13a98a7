import type { Translator } from "@/i18n/index.ts";
import type { messages } from "./messages.ts";

export function scheduleLabel(t: Translator<typeof messages>, minutes: number | null): string {
  if (minutes === null) return t("onDemand");
  return minutes % 60 === 0 ? t("everyHours", { hours: minutes / 60 }) : t("everyMinutes", { minutes });
}
