import { Check, Copy } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useTranslator } from "@/i18n/index.ts";
import { Button, Dialog } from "@/ui/index.ts";
import { messages } from "./messages.ts";

export interface Secret {
  title: string;
  text: string;
}

/** Shows a new password or key, for the only time. */
export function SecretDialog({ title, text, onClose }: Secret & { onClose: () => void }): ReactNode {
  const t = useTranslator(messages);
  const [isCopied, setCopied] = useState(false);
  const copy = () =>
    void navigator.clipboard.writeText(text).then(
      () => setCopied(true),
      () => setCopied(false),
    );

  return (
    <Dialog showsOnce title={title} description={t("secret.once")} onClose={onClose}>
      <code className="block rounded-md border bg-sunken px-3 py-2.5 font-mono break-all select-all">
        {text}
      </code>
      <div className="mt-4 flex justify-end gap-2">
        {/* Browsers give no clipboard to a page on plain HTTP; one click selects the text there. */}
        {isSecureContext && (
          <Button icon={isCopied ? Check : Copy} onClick={copy}>
            {t(isCopied ? "secret.copied" : "secret.copy")}
          </Button>
        )}
        <Button variant="primary" onClick={onClose}>
          {t("secret.done")}
        </Button>
      </div>
    </Dialog>
  );
}
