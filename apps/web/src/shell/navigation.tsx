import { ChevronsUpDown, CircleUser, LogOut } from "lucide-react";
import { signOut } from "next-auth/react";
import Link from "next/link";
import { usePathname, useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { useViewer } from "@/api/index.ts";
import { useTranslator, words } from "@/i18n/index.ts";
import { Menu, useToast } from "@/ui/index.ts";
import { messages } from "./messages.ts";
import { NAV_GROUPS, navPageAt } from "./pages.ts";
import { PreferenceMenus } from "./preference-menus.tsx";

export function Navigation({ onNavigate }: { onNavigate?: () => void }): ReactNode {
  const t = useTranslator(messages);
  const { can } = useViewer();
  const current = navPageAt(usePathname());
  const groups = NAV_GROUPS.map(({ name, pages }) => ({
    name,
    pages: pages.filter(({ permission }) => can(permission)),
  })).filter(({ pages }) => pages.length > 0);

  return (
    <nav aria-label={t("navigation")} className="flex flex-col gap-3">
      {groups.map(({ name, pages }) => (
        <div key={name}>
          <p className="px-2 pb-0.5 text-xs text-muted">{t(`group.${name}`)}</p>
          <ul>
            {pages.map(({ href, icon: Icon }) => (
              <li key={href}>
                <Link
                  href={href}
                  prefetch={false}
                  onClick={onNavigate}
                  aria-current={href === current?.href ? "page" : undefined}
                  className="flex h-7 items-center gap-2.5 rounded-md px-2 text-sm -outline-offset-2 hover:bg-sunken aria-[current]:bg-accent-soft aria-[current]:font-medium aria-[current]:text-accent pointer-coarse:h-10"
                >
                  <Icon aria-hidden className="size-4 opacity-70" />
                  {t(`page.${href}`)}
                </Link>
              </li>
            ))}
          </ul>
        </div>
      ))}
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
