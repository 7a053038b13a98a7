"use client";
import { FileSpreadsheet } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { ImportCountsFragment, SheetKind } from "@/generated/graphql.ts";
import { useTranslator } from "@/i18n/index.ts";
import { Card, Meter, Notice, Toolbar } from "@/ui/index.ts";
import { FileButton, FileChooser } from "./file-chooser.tsx";
import { ImportResult } from "./import-result.tsx";
import { messages } from "./messages.ts";
import { SheetReview } from "./sheet-review.tsx";
import { useUpload } from "./use-upload.ts";

interface ImportFlowProps {
  kind?: SheetKind;
  onImported?: () => void;
}

/** From choosing a file to the result of its import. */
export function ImportFlow(props: ImportFlowProps): ReactNode {
  return (
    <div className="flex flex-col gap-4">
      <Step {...props} />
    </div>
  );
}

function Step({ kind = "ORDER_LINES", onImported }: ImportFlowProps): ReactNode {
  const t = useTranslator(messages);
  const { state, send, reset } = useUpload();
  const [result, setResult] = useState<{ upload: string; kind: SheetKind; counts: ImportCountsFragment }>();

  if (state.step === "waiting") {
    return (
      <>
        {state.fault && <Notice tone="danger">{state.fault}</Notice>}
        <FileChooser kind={kind} onFile={send} />
      </>
    );
  }
  if (state.step === "sending") {
    const label = t("uploading", { name: state.name });
    return (
      <Card>
        <p className="mb-2 wrap-anywhere">{label}</p>
        <Meter label={label} value={state.share} max={1} />
      </Card>
    );
  }
  if (result?.upload === state.id && result.kind === kind) {
    return <ImportResult name={state.name} counts={result.counts} onAnother={reset} />;
  }
  return (
    <>
      <Toolbar>
        <FileSpreadsheet aria-hidden className="size-5 text-muted" />
        <span className="mr-2 min-w-0 font-medium wrap-anywhere">{state.name}</span>
        <FileButton onFile={send}>{t("chooseAnother")}</FileButton>
      </Toolbar>
      <SheetReview
        key={`${state.id} ${kind}`}
        upload={state.id}
        kind={kind}
        onImported={(counts) => {
          setResult({ upload: state.id, kind, counts });
          onImported?.();
        }}
      />
    </>
  );
}
