import { Ban, Pin, PinOff, Undo2 } from "lucide-react";
import { PlanLineExcludeDocument, PlanLinePinDocument } from "@/generated/graphql.ts";
import { useTranslator } from "@/i18n/index.ts";
import type { MenuItem } from "@/ui/index.ts";
import { messages } from "./messages.ts";
import { type Draft, isPinned, useEdit } from "./use-draft.ts";

/** Pinning and excluding a line, or taking either back. Without `askPieces`, a pin takes what the day holds. */
export function useLineChoices(
  draft: Draft,
  askPieces?: (order: string) => void,
): (order: string) => { pin: MenuItem | false; exclude: MenuItem } {
  const t = useTranslator(messages);
  const pin = useEdit(draft, PlanLinePinDocument);
  const exclude = useEdit(draft, PlanLineExcludeDocument);
  return (order) => {
    const pinned = isPinned(draft, order);
    const excluded = draft.plan.excludedLines.includes(order);
    return {
      pin: draft.takesPins && {
        label: t(pinned ? "unpin" : "pinLine"),
        icon: pinned ? PinOff : Pin,
        onSelect: () =>
          askPieces && !pinned ? askPieces(order) : pin.run({ order, pieces: pinned ? 0 : null }),
      },
      exclude: {
        label: t(excluded ? "include" : "exclude"),
        icon: excluded ? Undo2 : Ban,
        onSelect: () => exclude.run({ order, excluded: !excluded }),
      },
    };
  };
}
