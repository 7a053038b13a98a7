import { sessions, users } from "@heatplan/db";
import { and, eq, ne } from "drizzle-orm";
import { z } from "zod";
import { change, type Change } from "../core/change.ts";
import { fields } from "../core/fields.ts";
import { permit, type Actor } from "../core/permissions.ts";
import type { Plant } from "../core/plant.ts";
import { refuse } from "../core/refusal.ts";
import { validate } from "../core/validate.ts";
import { ATTEMPT_WINDOW_MINUTES, attemptPassword, forgetAttempts } from "./attempts.ts";
import { generatePassword, hashPassword, isPassword } from "./passwords.ts";
import { requireGoodPassword, requireUser, userOf, type User, type UserRow } from "./user.ts";
import type { UserWithPassword } from "./users.ts";

export interface PasswordChange {
  currentPassword: string;
  newPassword: string;
}

export interface PasswordReset {
  id: string;
  /** Generated when left out. */
  password?: string | null;
}

const NO_PASSWORD = {
  en: "You did not sign in with a password, so there is none to change. Ask an admin if you need one.",
  zh: "您不是用密码登录的，没有可修改的密码。如有需要，请联系管理员。",
};

const WRONG_PASSWORD = {
  en: "That is not your current password. Type it again.",
  zh: "当前密码不正确，请重新输入。",
};

const TOO_MANY_ATTEMPTS = {
  en: `Too many wrong passwords. Try again in ${ATTEMPT_WINDOW_MINUTES} minutes.`,
  zh: `密码错误次数过多。请在 ${ATTEMPT_WINDOW_MINUTES} 分钟后重试。`,
};

/** Sets the actor's own password, and ends all of the actor's sessions but the one in use. */
export async function changePassword(
  plant: Plant,
  actor: Actor,
  input: PasswordChange,
  sessionInUse?: string,
): Promise<User> {
  const [user] = await plant.db.select().from(users).where(eq(users.id, actor.id));
  if (!user?.passwordHash) refuse("WRONG_STATE", NO_PASSWORD);
  requireGoodPassword(input.newPassword, user.username, "newPassword");

  const attempter = { username: user.username, address: `signed in as ${user.id}` };
  const outcome = await attemptPassword(plant, attempter, () =>
    isPassword(input.currentPassword, user.passwordHash),
  );
  if (outcome === "limited") refuse("LIMIT", TOO_MANY_ATTEMPTS, "currentPassword");
  if (outcome === "wrong") refuse("INVALID", WRONG_PASSWORD, "currentPassword");

  const passwordHash = await hashPassword(input.newPassword);
  return change(plant, actor, async (current) => {
    const latest = await requireUser(current.tx, user.id);
    // An admin's reset in the meantime wins.
    if (latest.passwordHash !== user.passwordHash) refuse("INVALID", WRONG_PASSWORD, "currentPassword");
    return storePassword(current, { ...latest, passwordHash }, sessionInUse);
  });
}

/** Also signs the user out, lifts a block after wrong passwords, and drops the tie to the identity provider. */
export async function resetPassword(
  plant: Plant,
  actor: Actor,
  input: PasswordReset,
): Promise<UserWithPassword> {
  permit(actor, "ADMINISTER");
  const { id } = validate(z.object({ id: fields.id }), input);
  const password = input.password ?? generatePassword();
  requireGoodPassword(password, (await requireUser(plant.db, id)).username, "password");
  const passwordHash = await hashPassword(password);

  const user = await change(plant, actor, async (current) => {
    const latest = await requireUser(current.tx, id);
    return storePassword(current, { ...latest, passwordHash, providerSubject: null });
  });
  return { user, generatedPassword: password === input.password ? null : password };
}

async function storePassword({ tx, audit }: Change, user: UserRow, keptSession?: string): Promise<User> {
  const { passwordHash, providerSubject } = user;
  await tx.update(users).set({ passwordHash, providerSubject }).where(eq(users.id, user.id));
  const isOther = keptSession === undefined ? undefined : ne(sessions.id, keptSession);
  await tx.delete(sessions).where(and(eq(sessions.userId, user.id), isOther));
  await forgetAttempts(tx, user.username);
  audit({
    subject: "user",
    key: user.username,
    action: "update",
    before: {},
    after: { passwordChanged: true },
  });
  return userOf(user);
}
