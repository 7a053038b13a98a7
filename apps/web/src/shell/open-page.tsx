"use client";
import type { ReactNode } from "react";
import { useDocumentTitle } from "@/ui/index.ts";
import { Brand } from "./brand.tsx";
import { PreferenceMenus } from "./preference-menus.tsx";

interface OpenPageProps {
  title: string;
  description?: ReactNode;
  children?: ReactNode;
}

/** The frame of a page that needs no sign-in. */
export function OpenPage({ title, description, children }: OpenPageProps): ReactNode {
  useDocumentTitle(title);
  return (
    <main className="mx-auto flex max-w-sm flex-col gap-4 px-4 pt-[14dvh] pb-8">
      <div className="flex items-center">
        <div className="mr-auto">
          <Brand />
        </div>
        <PreferenceMenus />
      </div>
      <div className="flex flex-col gap-4 rounded-xl border bg-surface p-6 shadow-xs">
        <div>
          <h1 className="text-xl font-semibold tracking-tight">{title}</h1>
          {description && <p className="mt-1 text-sm text-muted">{description}</p>}
        </div>
        {children}
      </div>
    </main>
  );
}
