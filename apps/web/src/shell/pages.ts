import {
  CalendarRange,
  ChartColumn,
  ClipboardList,
  Database,
  Flame,
  ListTodo,
  type LucideIcon,
  Play,
  Search,
  Settings,
  SlidersHorizontal,
} from "lucide-react";
import type { Permission } from "@/api/index.ts";
import type { messages } from "./messages.ts";

interface NavPage {
  href: keyof typeof messages.page;
  /** Hides the link and guards the page and those below it. The API does the real refusing. */
  permission: Permission;
}

/** One entry of the menu. It opens its first page, and the others are tabs beside that one. */
interface Section {
  name: keyof typeof messages.section;
  icon: LucideIcon;
  pages: NavPage[];
}

function needing(permission: Permission, ...hrefs: NavPage["href"][]): NavPage[] {
  return hrefs.map((href) => ({ href, permission }));
}

export const SECTIONS: Section[] = [
  { name: "today", icon: ListTodo, pages: needing("PLAN", "/today") },
  { name: "planning", icon: Play, pages: needing("PLAN", "/plan", "/plans") },
  { name: "schedule", icon: CalendarRange, pages: needing("PLAN", "/schedule", "/schedule/what-if") },
  { name: "heats", icon: Flame, pages: needing("REPORT_ACTUALS", "/heats") },
  { name: "dates", icon: Search, pages: needing("READ_ORDERS", "/lookup", "/promise") },
  {
    name: "orders",
    icon: ClipboardList,
    pages: [...needing("READ_ORDERS", "/orders"), ...needing("EDIT_ORDERS", "/import")],
  },
  {
    name: "reports",
    icon: ChartColumn,
    pages: [...needing("READ_REPORTS", "/reports"), ...needing("READ_AUDIT", "/audit")],
  },
  { name: "weights", icon: SlidersHorizontal, pages: needing("SET_POLICY", "/weights") },
  {
    name: "masterData",
    icon: Database,
    pages: needing(
      "EDIT_MASTER_DATA",
      "/castings",
      "/customers",
      "/families",
      "/furnaces",
      "/flasks",
      "/calendar",
      "/settings",
    ),
  },
  {
    name: "admin",
    icon: Settings,
    pages: needing("ADMINISTER", "/admin/users", "/admin/keys", "/admin/erp"),
  },
];

function holds({ href }: NavPage, pathname: string): boolean {
  return `${pathname}/`.startsWith(`${href}/`);
}

/** Where one listed page lies below another, the lower one comes later and wins. */
export function navPageAt(pathname: string): NavPage | undefined {
  return SECTIONS.flatMap(({ pages }) => pages).findLast((page) => holds(page, pathname));
}

export function sectionAt(pathname: string): Section | undefined {
  return SECTIONS.find(({ pages }) => pages.some((page) => holds(page, pathname)));
}
