import type { ReactNode } from "react";
import { toast, Toaster } from "sonner";
import { useTranslator, words } from "@/i18n/index.ts";
import { messages } from "./messages.ts";

const UNDO_WITHIN_MS = 12_000;

interface Toast {
  success: (message: string, options?: { undo?: () => unknown }) => void;
  error: (message: string) => void;
}

export function useToast(): Toast {
  const word = useTranslator(words);
  return {
    success: (message, { undo } = {}) => {
      toast.success(
        message,
        undo && { duration: UNDO_WITHIN_MS, action: { label: word("undo"), onClick: undo } },
      );
    },
    error: (message) => {
      toast.error(message);
    },
  };
}

export function Toasts(): ReactNode {
  const t = useTranslator(messages);
  return (
    <Toaster
      position="bottom-center"
      containerAriaLabel={t("notifications")}
      className="pointer-events-auto font-sans! print:hidden"
      toastOptions={{
        unstyled: true,
        classNames: {
          toast:
            "flex w-full items-center gap-2 rounded-lg bg-ink px-3 py-2.5 text-sm text-surface shadow-lg",
          content: "min-w-0 flex-1",
          error: "bg-danger!",
          actionButton: "shrink-0 rounded px-2 py-1 font-semibold underline underline-offset-2",
        },
      }}
    />
  );
}
