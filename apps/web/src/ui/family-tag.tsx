import { TriangleAlert } from "lucide-react";
import type { CSSProperties, ReactNode } from "react";
import { useTranslator } from "@/i18n/index.ts";
import { Badge } from "./badge.tsx";
import { messages } from "./messages.ts";

/** Steps of the golden angle put codes that differ by one (CS1, CS2) far apart on the colour wheel. */
function hueOf(code: string): number {
  let hash = 0;
  for (let index = 0; index < code.length; index++) hash = (hash * 31 + code.charCodeAt(index)) % 100_003;
  return Math.round(hash * 137.508) % 360;
}

/** Gives the classes `family-solid`, `family-soft` and `family-fill` this family's colour. */
export function familyStyle(code: string): CSSProperties {
  return { "--hue": hueOf(code) } as CSSProperties;
}

/** The family's colour for a chart. */
export function familyColor(code: string): string {
  return `oklch(0.66 0.12 ${hueOf(code)})`;
}

export function FamilyTag({ code }: { code: string | null | undefined }): ReactNode {
  const t = useTranslator(messages);
  if (!code) {
    return (
      <Badge tone="warning" icon={TriangleAlert}>
        {t("noFamily")}
      </Badge>
    );
  }
  return (
    <span
      style={familyStyle(code)}
      className="family-soft inline-flex h-5 max-w-48 items-center gap-1.5 rounded px-1.5 text-xs font-semibold"
    >
      <span className="family-solid size-2 shrink-0 rounded-full" />
      <span className="truncate">{code}</span>
    </span>
  );
}
