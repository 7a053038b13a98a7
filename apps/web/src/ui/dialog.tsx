import clsx from "clsx";
import { X } from "lucide-react";
import { Dialog as Radix } from "radix-ui";
import { type ReactNode, useState } from "react";
import { useTranslator, words } from "@/i18n/index.ts";
import { Button, IconButton } from "./button.tsx";
import { Form, type FormProps } from "./form.tsx";

const CENTERED =
  "inset-x-0 bottom-0 mx-auto max-h-[92dvh] rounded-t-xl border sm:top-[8dvh] sm:bottom-auto sm:max-h-[84dvh] sm:rounded-xl";

const SHAPES = {
  small: `${CENTERED} sm:max-w-md`,
  medium: `${CENTERED} sm:max-w-xl`,
  large: `${CENTERED} sm:max-w-[min(56rem,94vw)]`,
  /** A record's details, at the side of its list. */
  panel: "inset-y-0 right-0 w-full border-l sm:max-w-xl",
  drawer: "inset-y-0 left-0 w-72 border-r",
};

export interface DialogProps {
  title: string;
  description?: ReactNode;
  shape?: keyof typeof SHAPES;
  onClose: () => void;
  /** A stray click outside must not throw typed text away. */
  holdsInput?: boolean;
  /** What it shows cannot be shown again, so only a button among its children closes it. */
  showsOnce?: boolean;
  children?: ReactNode;
}

/** A menu's item is gone when the dialog closes, so the focus returns to the menu's button. */
function findOpener(): HTMLElement | null {
  const focused = document.activeElement;
  const menuButtonId = focused?.closest("[role=menu]")?.getAttribute("aria-labelledby");
  return menuButtonId ? document.getElementById(menuButtonId) : (focused as HTMLElement | null);
}

/** Open for as long as it is rendered: `{editing && <Dialog …/>}`. */
export function Dialog({
  title,
  description,
  shape = "medium",
  onClose,
  holdsInput,
  showsOnce,
  children,
}: DialogProps): ReactNode {
  const word = useTranslator(words);
  const [opener] = useState(findOpener);
  return (
    <Radix.Root open onOpenChange={showsOnce ? undefined : onClose}>
      <Radix.Portal>
        <Radix.Overlay className="fixed inset-0 z-40 bg-scrim print:hidden" />
        <Radix.Content
          {...(description ? {} : { "aria-describedby": undefined })}
          onOpenAutoFocus={(event) => {
            if (holdsInput) return;
            event.preventDefault();
            (event.target as HTMLElement).focus();
          }}
          onCloseAutoFocus={() => opener?.focus()}
          onEscapeKeyDown={(event) => {
            if ((event.target as Element).matches("[role=combobox][aria-expanded=true]"))
              event.preventDefault();
          }}
          onInteractOutside={(event) => {
            if (holdsInput || (event.target as Element).closest("[data-sonner-toaster]"))
              event.preventDefault();
          }}
          className={clsx("fixed z-40 flex flex-col bg-surface shadow-xl outline-none", SHAPES[shape])}
        >
          <div className="px-5 pt-4 pr-14 pb-3">
            <Radix.Title className="text-lg font-semibold wrap-anywhere">{title}</Radix.Title>
            {description && (
              <Radix.Description className="mt-0.5 text-sm text-muted">{description}</Radix.Description>
            )}
          </div>
          <div className="min-h-0 flex-1 overflow-y-auto px-5 pt-1 pb-5">{children}</div>
          {!showsOnce && (
            <IconButton icon={X} label={word("close")} onClick={onClose} className="absolute top-3 right-3" />
          )}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}

/** A dialog around a `Form`. It closes when the form was accepted. */
export function FormDialog(props: DialogProps & FormProps): ReactNode {
  const { title, description, shape, onClose, onDone, actions, ...form } = props;
  const word = useTranslator(words);
  return (
    <Dialog holdsInput {...{ title, description, shape, onClose }}>
      <Form
        {...form}
        onDone={() => {
          onClose();
          onDone?.();
        }}
        actionsClassName="mt-1 flex-row-reverse"
        actions={
          <>
            <Button onClick={onClose}>{word("cancel")}</Button>
            {actions && <div className="mr-auto">{actions}</div>}
          </>
        }
      />
    </Dialog>
  );
}
