import { quote, required } from "@heatplan/common";
import { sessions, users } from "@heatplan/db";
import { and, eq, ne } from "drizzle-orm";
import { z } from "zod";
import { change, type Change } from "../core/change.ts";
import { fields } from "../core/fields.ts";
import { permit, type Actor, type Role } from "../core/permissions.ts";
import type { Plant } from "../core/plant.ts";
import { refuse, requireVersion } from "../core/refusal.ts";
import { validate } from "../core/validate.ts";
import { generatePassword, hashPassword } from "./passwords.ts";
import {
  findUserNamed,
  requireGoodPassword,
  requireUser,
  requireUserNamed,
  userFields,
  userOf,
  type User,
  type UserRow,
} from "./user.ts";

export interface NewUser {
  username: string;
  /** The username when left out. */
  name?: string | null;
  role: Role;
  /** Generated when left out. */
  password?: string | null;
  /** The user gets no password, and signs in through the identity provider. */
  singleSignOnOnly?: boolean | null;
}

export interface UserEdit {
  id: string;
  version: number;
  name?: string | null;
  role?: Role | null;
  disabled?: boolean | null;
}

export interface UserWithPassword {
  user: User;
  /** Set when Heatplan made the password. It is not kept, and cannot be shown again. */
  generatedPassword: string | null;
}

type StoredUser = Pick<UserRow, "username" | "name" | "role" | "passwordHash">;

const newUser = z.object({ ...userFields, name: userFields.name.nullish() });

const userEdit = z.object({
  id: fields.id,
  version: z.int(),
  name: userFields.name.nullish(),
  role: userFields.role.nullish(),
  disabled: z.boolean().nullish(),
});

export async function listUsers(plant: Plant, actor: Actor): Promise<User[]> {
  permit(actor, "ADMINISTER");
  const rows = await plant.db.select().from(users).orderBy(users.disabled, users.username);
  return rows.map(userOf);
}

export async function getUserNamed(plant: Plant, actor: Actor, username: string): Promise<User> {
  permit(actor, "ADMINISTER");
  return userOf(await requireUserNamed(plant.db, username));
}

/** The actor's own record; null for an API key. */
export async function getAccount(plant: Plant, actor: Actor): Promise<User | null> {
  const [row] = await plant.db.select().from(users).where(eq(users.id, actor.id));
  return row ? userOf(row) : null;
}

export async function createUser(plant: Plant, actor: Actor, input: NewUser): Promise<UserWithPassword> {
  permit(actor, "ADMINISTER");
  const needsPassword = !input.singleSignOnOnly && typeof input.password !== "string";
  const generatedPassword = needsPassword ? generatePassword() : null;
  const stored = await prepareUser({ ...input, password: input.password ?? generatedPassword });
  const user = await change(plant, actor, (current) => insertUser(current, stored));
  return { user, generatedPassword };
}

/** Checks the input and hashes its password, which is too slow to do inside a change. */
export async function prepareUser(input: NewUser): Promise<StoredUser> {
  const { username, name, role } = validate(newUser, input);
  const password = input.singleSignOnOnly ? null : (input.password ?? null);
  if (password !== null) requireGoodPassword(password, username, "password");
  else if (!username.includes("@")) refuseWithoutEmail(username);
  const passwordHash = password === null ? null : await hashPassword(password);
  return { username, name: name ?? username, role, passwordHash };
}

export async function insertUser({ tx, at, audit, touch }: Change, stored: StoredUser): Promise<User> {
  if (await findUserNamed(tx, stored.username)) {
    const text = {
      en: `The username ${quote(stored.username)} is taken. Choose another, or edit that user.`,
      zh: `用户名 ${quote(stored.username)} 已被使用。请换一个，或编辑该用户。`,
    };
    refuse("DUPLICATE", text, "username");
  }
  const [row] = await tx
    .insert(users)
    .values({ ...stored, createdAt: at })
    .returning();
  const user = userOf(required(row, "the new user"));
  audit({
    subject: "user",
    key: user.username,
    action: "create",
    after: { name: user.name, role: user.role },
  });
  touch("ACCESS");
  return user;
}

export async function updateUser(plant: Plant, actor: Actor, input: UserEdit): Promise<User> {
  permit(actor, "ADMINISTER");
  const edit = validate(userEdit, input);

  return change(plant, actor, async (current) => {
    const { tx, audit, touch } = current;
    const before = await requireUser(tx, edit.id);
    requireVersion(before, edit.version);
    const values = {
      name: edit.name ?? before.name,
      role: edit.role ?? before.role,
      disabled: edit.disabled ?? before.disabled,
      version: before.version + 1,
    };
    if (isActiveAdmin(before) && !isActiveAdmin(values)) {
      await requireAnotherAdmin(current, before, values.disabled ? "disabled" : "role");
    }

    await tx.update(users).set(values).where(eq(users.id, before.id));
    // Enabling the user again must not bring old sessions back.
    if (values.disabled) await tx.delete(sessions).where(eq(sessions.userId, before.id));
    const after = userOf({ ...before, ...values });
    audit({ subject: "user", key: before.username, action: "update", before: userOf(before), after });
    touch("ACCESS");
    return after;
  });
}

function isActiveAdmin({ role, disabled }: Pick<User, "role" | "disabled">): boolean {
  return role === "admin" && !disabled;
}

async function requireAnotherAdmin({ tx }: Change, admin: UserRow, field: string): Promise<void> {
  const others = await tx.$count(
    users,
    and(eq(users.role, "admin"), eq(users.disabled, false), ne(users.id, admin.id)),
  );
  if (others > 0) return;
  const text = {
    en: `${quote(admin.username)} is the only admin. Make another user an admin first.`,
    zh: `${quote(admin.username)} 是唯一的管理员。请先将另一位用户设为管理员。`,
  };
  refuse("IN_USE", text, field);
}

function refuseWithoutEmail(username: string): never {
  const text = {
    en: `Single sign-on finds users by email address, and ${quote(username)} is not one. Use the address as the username.`,
    zh: `单点登录按电子邮箱地址识别用户，而 ${quote(username)} 不是邮箱地址。请以邮箱地址作为用户名。`,
  };
  refuse("INVALID", text, "username");
}
