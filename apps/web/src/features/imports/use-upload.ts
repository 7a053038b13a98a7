import { useState } from "react";
import { useLocale, useTranslator } from "@/i18n/index.ts";
import { messages } from "./messages.ts";

const LIMIT_MB = 50;

export type UploadState =
  | { step: "waiting"; fault?: string }
  | { step: "sending"; name: string; share: number }
  | { step: "sent"; name: string; id: string };

interface Reply {
  id?: string;
  errors?: { message: string }[];
}

export interface Upload {
  state: UploadState;
  send: (file: File) => void;
  reset: () => void;
}

export function useUpload(): Upload {
  const t = useTranslator(messages);
  const locale = useLocale();
  const [state, setState] = useState<UploadState>({ step: "waiting" });

  function send(file: File): void {
    const { name } = file;
    if (file.size > LIMIT_MB * 1024 * 1024) {
      setState({ step: "waiting", fault: t("tooLarge", { name, limit: LIMIT_MB }) });
      return;
    }
    // Unlike fetch, this tells how much has been sent.
    const request = new XMLHttpRequest();
    request.open("POST", `/uploads/sheets?${new URLSearchParams({ fileName: name }).toString()}`);
    request.setRequestHeader("accept-language", locale);
    request.setRequestHeader("content-type", "application/octet-stream");
    request.responseType = "json";
    request.upload.onprogress = ({ loaded, total }) =>
      setState({ step: "sending", name, share: loaded / (total || 1) });
    request.onloadend = () => {
      const { id, errors } = (request.response ?? {}) as Reply;
      const fault = errors?.[0]?.message ?? t("uploadFailed", { name });
      setState(id === undefined ? { step: "waiting", fault } : { step: "sent", name, id });
    };
    setState({ step: "sending", name, share: 0 });
    request.send(file);
  }

  return { state, send, reset: () => setState({ step: "waiting" }) };
}
