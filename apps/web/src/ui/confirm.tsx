import { createContext, type ReactNode, use, useCallback, useState } from "react";
import { useTranslator, words } from "@/i18n/index.ts";
import { Button } from "./button.tsx";
import { Dialog } from "./dialog.tsx";

interface Question {
  title: string;
  /** What will happen. */
  description?: ReactNode;
  /** The action's own verb, never "OK". */
  confirmLabel: string;
  /** For when the action itself is called "cancel". */
  cancelLabel?: string;
  danger?: boolean;
}

type Confirm = (question: Question) => Promise<boolean>;

const ConfirmContext = createContext<Confirm>(() => Promise.resolve(false));

/** `if (await confirm({ … }))`, for what cannot be undone. */
export function useConfirm(): Confirm {
  return use(ConfirmContext);
}

export function ConfirmProvider({ children }: { children: ReactNode }): ReactNode {
  const word = useTranslator(words);
  const [asked, setAsked] = useState<Question & { resolve: (confirmed: boolean) => void }>();
  const confirm = useCallback<Confirm>(
    (question) => new Promise((resolve) => setAsked({ ...question, resolve })),
    [],
  );

  function answer(confirmed: boolean): void {
    asked?.resolve(confirmed);
    setAsked(undefined);
  }

  return (
    <ConfirmContext value={confirm}>
      {children}
      {asked && (
        <Dialog
          shape="small"
          title={asked.title}
          description={asked.description}
          onClose={() => answer(false)}
        >
          <div className="flex justify-end gap-2 pt-1">
            <Button onClick={() => answer(false)}>{asked.cancelLabel ?? word("cancel")}</Button>
            <Button variant={asked.danger ? "danger" : "primary"} onClick={() => answer(true)}>
              {asked.confirmLabel}
            </Button>
          </div>
        </Dialog>
      )}
    </ConfirmContext>
  );
}
