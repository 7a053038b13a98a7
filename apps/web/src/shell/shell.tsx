"use client";
import { CloudOff, Menu as MenuIcon } from "lucide-react";
import { usePathname } from "next/navigation";
import { type ReactNode, useState } from "react";
import { useIsOffline, usePlant, useViewer } from "@/api/index.ts";
import { SessionContext, useSessionQuery } from "@/api/session.ts";
import { useTranslator } from "@/i18n/index.ts";
import { Badge, Dialog, Forbidden, IconButton, Loaded, Page, useDebounced } from "@/ui/index.ts";
import { Brand } from "./brand.tsx";
import { FamilyColors } from "./family-colors.tsx";
import { messages } from "./messages.ts";
import { Navigation, UserMenus } from "./navigation.tsx";
import { navPageAt } from "./pages.ts";
import { SectionTabs } from "./section-tabs.tsx";

/** A reconnect that takes less than this is not worth a banner. */
const BRIEF_GAP_MS = 1000;

function OfflineBanner(): ReactNode {
  const t = useTranslator(messages);
  const offline = useDebounced(useIsOffline(), BRIEF_GAP_MS);
  return (
    <div role="status" className="sticky top-12 z-20 lg:top-0 print:hidden">
      {offline && (
        <p className="flex items-center justify-center gap-2 border-b bg-warning-soft px-4 py-1.5 text-sm font-medium text-warning">
          <CloudOff aria-hidden className="size-4 shrink-0" />
          {t("offline")}
        </p>
      )}
    </div>
  );
}

function Frame({ children }: { children: ReactNode }): ReactNode {
  const t = useTranslator(messages);
  const plant = usePlant();
  const { can } = useViewer();
  const page = navPageAt(usePathname());
  const [drawerOpen, setDrawerOpen] = useState(false);
  const closeDrawer = (): void => setDrawerOpen(false);

  return (
    <div className="lg:pl-56 print:pl-0">
      <header className="sticky top-0 z-30 flex flex-col border-b bg-surface lg:fixed lg:inset-y-0 lg:left-0 lg:w-56 lg:border-r lg:border-b-0 print:hidden">
        <a href="#content" className="popup absolute -top-20 left-2 px-3 py-2 focus:top-2">
          {t("skip")}
        </a>
        <div className="flex h-12 shrink-0 items-center gap-2 px-2 lg:h-14 lg:px-4">
          <IconButton
            icon={MenuIcon}
            label={t("menu")}
            onClick={() => setDrawerOpen(true)}
            className="lg:hidden"
          />
          <Brand plantName={plant.name} />
          <span className="ml-auto max-lg:mr-2">
            {plant.isDemo && <Badge tone="warning">{t("demo")}</Badge>}
          </span>
        </div>
        <div className="min-h-0 flex-1 overflow-y-auto px-2 pt-1 pb-3 max-lg:hidden">
          <Navigation />
        </div>
        <div className="border-t p-2 max-lg:hidden">
          <UserMenus />
        </div>
      </header>
      {drawerOpen && (
        <Dialog shape="drawer" title={t("menu")} onClose={closeDrawer}>
          <div className="-mx-2 flex flex-col gap-3">
            <UserMenus onNavigate={closeDrawer} />
            <Navigation onNavigate={closeDrawer} />
          </div>
        </Dialog>
      )}
      <OfflineBanner />
      <main
        id="content"
        tabIndex={-1}
        className="mx-auto max-w-[100rem] p-4 pb-16 outline-none sm:px-6 sm:pt-5 print:p-0"
      >
        <SectionTabs />
        {page && !can(page.permission) ? (
          <Page title={t(`page.${page.href}`)}>
            <Forbidden />
          </Page>
        ) : (
          <FamilyColors>{children}</FamilyColors>
        )}
      </main>
    </div>
  );
}

/** Everything around a signed-in user's page. Its children render only in the browser, once the user is known. */
export function Shell({ children }: { children: ReactNode }): ReactNode {
  return (
    <Loaded query={useSessionQuery()}>
      {(session) => (
        <SessionContext value={session}>{session.viewer && <Frame>{children}</Frame>}</SessionContext>
      )}
    </Loaded>
  );
}
