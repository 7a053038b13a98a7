import { TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslator } from "@/i18n/index.ts";
import { Badge } from "./badge.tsx";
import { useFamilyStyle } from "./family-colors.ts";
import { messages } from "./messages.ts";

export function FamilyTag({ code }: { code: string | null | undefined }): ReactNode {
  const t = useTranslator(messages);
  const style = useFamilyStyle(code);
  if (!code) {
    return (
      <Badge tone="warning" icon={TriangleAlert}>
        {t("noFamily")}
      </Badge>
    );
  }
  return (
    <span
      style={style}
      className="family-soft inline-flex h-5 max-w-48 items-center gap-1.5 rounded px-1.5 text-xs font-semibold"
    >
      <span className="family-solid family-mark" />
      <span className="truncate">{code}</span>
    </span>
  );
}
