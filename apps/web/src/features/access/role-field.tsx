import type { ReactNode } from "react";
import type { Viewer } from "@/api/index.ts";
import { useTranslator, words } from "@/i18n/index.ts";
import { type Binding, RadioField } from "@/ui/index.ts";
import { messages } from "./messages.ts";

export type Role = Viewer["role"];

export const ROLES: readonly Role[] = ["SERVICE", "PLANNER", "MANAGER", "ADMIN"];

export function RoleField(binding: Binding<Role>): ReactNode {
  const t = useTranslator(messages);
  const word = useTranslator(words);
  const options = ROLES.map((role) => ({
    value: role,
    label: word(`role.${role}`),
    hint: t(`roleMay.${role}`),
  }));
  return <RadioField label={t("role")} options={options} {...binding} />;
}
