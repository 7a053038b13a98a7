import { ChevronsUpDown, CircleUser, LogOut } from "lucide-react";
import { signOut } from "next-auth/react";
import Link from "next/link";
import { usePathname, useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { useViewer } from "@/api/index.ts";
import { useTranslator, words } from "@/i18n/index.ts";
import { Menu, useToast } from "@/ui/index.ts";
import { messages } from "./messages.ts";
import { sectionAt, SECTIONS } from "./pages.ts";
import { PreferenceMenus } from "./preference-menus.tsx";

export function Navigation({ onNavigate }: { onNavigate?: () => void }): ReactNode {
  const t = useTranslator(messages);
  const { can } = useViewer();
  const current = sectionAt(usePathname());

  return (
    <nav aria-label={t("navigation")}>
      <ul className="flex flex-col gap-0.5">
        {SECTIONS.map(({ name, icon: Icon, pages }) => {
          const first = pages.find(({ permission }) => can(permission));
          if (!first) return null;
          return (
            <li key={name}>
              <Link
                href={first.href}
                prefetch={false}
                onClick={onNavigate}
                aria-current={name === current?.name ? "true" : undefined}
                className="flex h-8 items-center gap-2.5 rounded-md px-2 -outline-offset-2 hover:bg-sunken aria-[current]:bg-accent-soft aria-[current]:font-medium aria-[current]:text-accent pointer-coarse:h-10"
              >
                <Icon aria-hidden className="size-4 opacity-70" />
                {t(`section.${name}`)}
              </Link>
            </li>
          );
        })}
      </ul>
    </nav>
  );
}

export function UserMenus({ onNavigate }: { onNavigate?: () => void }): ReactNode {
  const t = useTranslator(messages);
  const word = useTranslator(words);
  const viewer = useViewer();
  const router = useRouter();
  const toast = useToast();

  function openAccount(): void {
    router.push("/account");
    onNavigate?.();
  }

  function leave(): Promise<void> {
    return signOut({ redirect: false }).then(
      () => location.assign("/sign-in"),
      () => toast.error(t("signOutFailed")),
    );
  }

  return (
    <div className="flex items-center">
      <Menu
        items={[
          { label: t("account"), icon: CircleUser, onSelect: openAccount },
          { label: t("signOut"), icon: LogOut, onSelect: leave },
        ]}
      >
        <button
          type="button"
          className="flex min-w-0 flex-1 items-center gap-1 rounded-md px-2 py-1 text-left hover:bg-sunken"
        >
          <span className="min-w-0 flex-1">
            <span className="block truncate text-sm font-medium">{viewer.name}</span>
            <span className="block truncate text-xs text-muted">{word(`role.${viewer.role}`)}</span>
          </span>
          <ChevronsUpDown aria-hidden className="size-3.5 text-muted" />
        </button>
      </Menu>
      <PreferenceMenus />
    </div>
  );
}
