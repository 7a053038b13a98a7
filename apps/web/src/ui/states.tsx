import { CircleAlert, CloudOff, Inbox, Lock, type LucideIcon, SearchX } from "lucide-react";
import type { ReactNode } from "react";
import { createPortal } from "react-dom";
import { type LiveQuery, refusalIn } from "@/api/index.ts";
import { useTranslator } from "@/i18n/index.ts";
import { Button } from "./button.tsx";
import { messages } from "./messages.ts";

export function Loading({ rows = 5 }: { rows?: number }): ReactNode {
  const t = useTranslator(messages);
  return (
    <div role="status" aria-busy aria-label={t("loading")} className="flex animate-pulse flex-col gap-4 p-4">
      {Array.from({ length: rows }, (_, row) => (
        <div key={row} className="h-4 rounded bg-line odd:w-11/12 last:w-2/3" />
      ))}
    </div>
  );
}

/** The last answer stays on screen while another filter or page loads; this line at the window's top says so. */
function Reloading(): ReactNode {
  const t = useTranslator(messages);
  return createPortal(
    <div
      role="status"
      aria-busy
      aria-label={t("loading")}
      className="fixed inset-x-0 top-0 z-50 h-0.5 bg-accent transition-opacity delay-200 starting:opacity-0"
    />,
    document.body,
  );
}

interface EmptyProps {
  icon?: LucideIcon;
  title: string;
  /** What to do about it. */
  children?: ReactNode;
  action?: ReactNode;
}

export function Empty({ icon: Icon = Inbox, title, children, action }: EmptyProps): ReactNode {
  return (
    <div className="flex flex-col items-center px-6 py-10 text-center">
      <span className="mb-3 rounded-full bg-sunken p-2.5 text-muted">
        <Icon aria-hidden className="size-5" />
      </span>
      <p className="font-medium">{title}</p>
      {children && <p className="mt-0.5 max-w-md text-sm text-muted">{children}</p>}
      {action && <div className="mt-4 flex flex-wrap justify-center gap-2">{action}</div>}
    </div>
  );
}

export function NothingFound(): ReactNode {
  const t = useTranslator(messages);
  return (
    <Empty icon={SearchX} title={t("nothingFound")}>
      {t("nothingFoundHelp")}
    </Empty>
  );
}

export function Forbidden(): ReactNode {
  const t = useTranslator(messages);
  return (
    <Empty icon={Lock} title={t("forbidden")}>
      {t("forbiddenHelp")}
    </Empty>
  );
}

function Failed({ query }: { query: LiveQuery<unknown> }): ReactNode {
  const t = useTranslator(messages);
  const refusal = refusalIn(query.error);
  if (refusal?.code === "UNAUTHENTICATED") return <Loading />;
  if (refusal?.code === "FORBIDDEN") return <Forbidden />;
  return (
    <div role="alert">
      <Empty
        icon={refusal ? CircleAlert : CloudOff}
        title={t("failed")}
        action={<Button onClick={() => void query.refetch()}>{t("tryAgain")}</Button>}
      >
        {refusal?.message ?? t("noAnswer")}
      </Empty>
    </div>
  );
}

interface LoadedProps<Data> {
  query: LiveQuery<Data>;
  children: (data: Data) => ReactNode;
}

/** Shows a query's loading, offline, forbidden or error state until it has data. */
export function Loaded<Data>({ query, children }: LoadedProps<Data>): ReactNode {
  if (query.data !== undefined) {
    return (
      <>
        {children(query.data)}
        {query.loading && <Reloading />}
      </>
    );
  }
  return query.error === undefined ? <Loading /> : <Failed query={query} />;
}
