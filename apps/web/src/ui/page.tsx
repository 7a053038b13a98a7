import clsx from "clsx";
import { ChevronLeft } from "lucide-react";
import Link from "next/link";
import { type ReactNode, useEffect } from "react";

export function useDocumentTitle(title: string): void {
  useEffect(() => {
    document.title = `${title} · Heatplan`;
  }, [title]);
}

interface PageProps {
  title: string;
  description?: ReactNode;
  /** Beside the title: a status, a family. */
  badge?: ReactNode;
  actions?: ReactNode;
  back?: { href: string; label: string };
  /** For pages that are read or filled in, not scanned. */
  narrow?: boolean;
  children?: ReactNode;
}

/** A screen: its header, its window title, and an even gap between its children. */
export function Page({ title, description, badge, actions, back, narrow, children }: PageProps): ReactNode {
  useDocumentTitle(title);
  return (
    <div className={clsx("flex flex-col gap-4", narrow && "max-w-3xl")}>
      <header className="flex flex-wrap items-end justify-between gap-x-6 gap-y-3">
        <div className="min-w-0 flex-1 basis-64">
          {back && (
            <Link
              href={back.href}
              className="mb-1 -ml-1 inline-flex items-center text-sm text-muted hover:text-ink print:hidden"
            >
              <ChevronLeft aria-hidden className="size-4" />
              {back.label}
            </Link>
          )}
          <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
            <h1 className="text-xl font-semibold tracking-tight wrap-anywhere">{title}</h1>
            {badge}
          </div>
          {description && <p className="mt-0.5 max-w-3xl text-sm text-muted">{description}</p>}
        </div>
        {actions && <Toolbar>{actions}</Toolbar>}
      </header>
      {children}
    </div>
  );
}

/** A row of controls that wraps on small screens and is left out in print. */
export function Toolbar({ className, children }: { className?: string; children: ReactNode }): ReactNode {
  return <div className={clsx("flex flex-wrap items-center gap-2 print:hidden", className)}>{children}</div>;
}

interface CardProps {
  title?: ReactNode;
  description?: ReactNode;
  actions?: ReactNode;
  /** No padding, for a table or list that runs to the edges. */
  flush?: boolean;
  className?: string;
  children?: ReactNode;
}

export function Card({ title, description, actions, flush, className, children }: CardProps): ReactNode {
  return (
    <section className={clsx("min-w-0 rounded-lg border bg-surface", flush && "overflow-clip", className)}>
      {title && (
        <div className="flex min-h-12 flex-wrap items-center justify-between gap-x-4 gap-y-2 border-b px-4 py-2">
          <div className="min-w-0 flex-1 basis-40">
            <h2 className="font-semibold">{title}</h2>
            {description && <p className="text-sm text-muted">{description}</p>}
          </div>
          {actions && <Toolbar>{actions}</Toolbar>}
        </div>
      )}
      {flush ? children : <div className="p-4">{children}</div>}
    </section>
  );
}
