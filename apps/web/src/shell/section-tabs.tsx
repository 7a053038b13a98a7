import Link from "next/link";
import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { useViewer } from "@/api/index.ts";
import { useTranslator } from "@/i18n/index.ts";
import { messages } from "./messages.ts";
import { sectionAt } from "./pages.ts";

/** The pages that share this page's entry in the menu. A page below one of them has its own way back instead. */
export function SectionTabs(): ReactNode {
  const t = useTranslator(messages);
  const { can } = useViewer();
  const pathname = usePathname();
  const section = sectionAt(pathname);
  const pages = section?.pages.filter(({ permission }) => can(permission)) ?? [];
  if (!section || pages.length < 2 || !pages.some(({ href }) => href === pathname)) return null;

  return (
    <nav
      aria-label={t(`section.${section.name}`)}
      className="mb-4 flex flex-wrap gap-1 border-b pb-3 print:hidden"
    >
      {pages.map(({ href }) => (
        <Link
          key={href}
          href={href}
          prefetch={false}
          aria-current={href === pathname ? "page" : undefined}
          className="flex h-7 items-center rounded-md px-2.5 text-sm font-medium text-muted hover:bg-sunken hover:text-ink aria-[current]:bg-accent-soft aria-[current]:text-accent pointer-coarse:h-10"
        >
          {t(`page.${href}`)}
        </Link>
      ))}
    </nav>
  );
}
