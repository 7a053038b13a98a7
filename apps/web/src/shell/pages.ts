import {
  Box,
  Building2,
  Cable,
  CalendarCheck,
  CalendarDays,
  CalendarRange,
  ChartColumn,
  ClipboardList,
  Cylinder,
  Files,
  Flame,
  Frame,
  History,
  KeyRound,
  Layers,
  ListTodo,
  type LucideIcon,
  Play,
  Search,
  Settings,
  SlidersHorizontal,
  Upload,
  Users,
} from "lucide-react";
import type { Permission } from "@/api/index.ts";
import type { messages } from "./messages.ts";

interface NavPage {
  href: keyof typeof messages.page;
  icon: LucideIcon;
  /** Hides the link and guards the page and those below it. The API does the real refusing. */
  permission: Permission;
}

export const NAV_GROUPS: { name: keyof typeof messages.group; pages: NavPage[] }[] = [
  {
    name: "planning",
    pages: [
      { href: "/today", icon: ListTodo, permission: "PLAN" },
      { href: "/plan", icon: Play, permission: "PLAN" },
      { href: "/plans", icon: Files, permission: "PLAN" },
      { href: "/schedule", icon: CalendarRange, permission: "PLAN" },
      { href: "/heats", icon: Flame, permission: "REPORT_ACTUALS" },
    ],
  },
  {
    name: "orders",
    pages: [
      { href: "/lookup", icon: Search, permission: "READ_ORDERS" },
      { href: "/promise", icon: CalendarCheck, permission: "READ_ORDERS" },
      { href: "/orders", icon: ClipboardList, permission: "READ_ORDERS" },
      { href: "/import", icon: Upload, permission: "EDIT_ORDERS" },
    ],
  },
  {
    name: "management",
    pages: [
      { href: "/reports", icon: ChartColumn, permission: "READ_REPORTS" },
      { href: "/weights", icon: SlidersHorizontal, permission: "SET_POLICY" },
      { href: "/audit", icon: History, permission: "READ_AUDIT" },
    ],
  },
  {
    name: "masterData",
    pages: [
      { href: "/families", icon: Layers, permission: "EDIT_MASTER_DATA" },
      { href: "/castings", icon: Box, permission: "EDIT_MASTER_DATA" },
      { href: "/customers", icon: Building2, permission: "EDIT_MASTER_DATA" },
      { href: "/flasks", icon: Frame, permission: "EDIT_MASTER_DATA" },
      { href: "/furnaces", icon: Cylinder, permission: "EDIT_MASTER_DATA" },
      { href: "/calendar", icon: CalendarDays, permission: "EDIT_MASTER_DATA" },
      { href: "/settings", icon: Settings, permission: "EDIT_MASTER_DATA" },
    ],
  },
  {
    name: "admin",
    pages: [
      { href: "/admin/users", icon: Users, permission: "ADMINISTER" },
      { href: "/admin/keys", icon: KeyRound, permission: "ADMINISTER" },
      { href: "/admin/erp", icon: Cable, permission: "ADMINISTER" },
    ],
  },
];

export function navPageAt(pathname: string): NavPage | undefined {
  return NAV_GROUPS.flatMap(({ pages }) => pages).find(({ href }) => `${pathname}/`.startsWith(`${href}/`));
}
