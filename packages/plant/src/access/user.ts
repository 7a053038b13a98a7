import { quote, type Text } from "@heatplan/common";
import { users } from "@heatplan/db";
import { eq } from "drizzle-orm";
import { z } from "zod";
import { fields, remedy } from "../core/fields.ts";
import { ROLES, type Role } from "../core/permissions.ts";
import { refuse, refuseMissing } from "../core/refusal.ts";
import type { Reader } from "../core/settings.ts";

export type UserRow = typeof users.$inferSelect;

/** A user as it may be shown and logged: without the password's hash. */
export interface User {
  id: string;
  username: string;
  name: string;
  role: Role;
  disabled: boolean;
  hasPassword: boolean;
  createdAt: Date;
  lastSignInAt: Date | null;
  version: number;
}

const USER: Text = { en: "user", zh: "用户" };
const PASSWORD_LENGTH = { min: 10, max: 200 };

export function userOf({ passwordHash, providerSubject, ...shown }: UserRow): User {
  return { ...shown, hasPassword: passwordHash !== null };
}

/** Case, full-width letters and spaces around a username make no difference. */
export function normalizeUsername(username: string): string {
  return username.normalize("NFKC").trim().toLowerCase();
}

export const usernameField = z
  .string()
  .overwrite(normalizeUsername)
  .max(100)
  .refine(
    (username) => /^[\p{L}\p{N}][\p{L}\p{M}\p{N}._@+'-]*$/u.test(username),
    remedy({
      en: "Use letters and digits, or an email address, with no spaces.",
      zh: "请使用字母、汉字、数字或电子邮箱地址，不要包含空格。",
    }),
  );

export const userFields = { username: usernameField, name: fields.code, role: z.enum(ROLES) };

export async function requireUser(reader: Reader, id: string): Promise<UserRow> {
  const [row] = await reader.select().from(users).where(eq(users.id, id));
  return row ?? refuseMissing(USER, id, "id");
}

export async function findUserNamed(reader: Reader, username: string): Promise<UserRow | undefined> {
  const parsed = usernameField.safeParse(username);
  if (!parsed.success) return undefined;
  const [row] = await reader.select().from(users).where(eq(users.username, parsed.data));
  return row;
}

export async function requireUserNamed(reader: Reader, username: string): Promise<UserRow> {
  return (await findUserNamed(reader, username)) ?? refuseMissing(USER, username, "username");
}

/** Not a zod field, because `validate` would repeat the password in its message. */
export function requireGoodPassword(password: string, username: string, field: string): void {
  const { min, max } = PASSWORD_LENGTH;
  const { length } = [...password];
  if (length < min || length > max) {
    const text = {
      en: `The password has ${length} characters. Give ${min} to ${max}; a few unrelated words do well.`,
      zh: `密码有 ${length} 个字符，须为 ${min} 至 ${max} 个。可以使用几个不相关的词。`,
    };
    refuse("INVALID", text, field);
  }
  if (new Set(password).size < 4 || normalizeUsername(password) === username) {
    const text = {
      en: `That password is too easy to guess for ${quote(username)}. Avoid the username and repeated characters.`,
      zh: `该密码对于 ${quote(username)} 太容易被猜到。请勿使用用户名或重复字符。`,
    };
    refuse("INVALID", text, field);
  }
}
