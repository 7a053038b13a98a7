/** How a plant with no users gets its first ones. Neither way has a default password. */
import { createHash, createHmac, timingSafeEqual } from "node:crypto";
import { users } from "@heatplan/db";
import { change } from "../core/change.ts";
import { ROLES, SYSTEM, type Role } from "../core/permissions.ts";
import type { Plant } from "../core/plant.ts";
import { refuse } from "../core/refusal.ts";
import type { Reader } from "../core/settings.ts";
import { derivePassword, isPassword } from "./passwords.ts";
import { findUserNamed, type User } from "./user.ts";
import { insertUser, prepareUser } from "./users.ts";

export interface FirstAdmin {
  /** From the link that `welcomePath` gives. */
  token: string;
  username: string;
  name?: string | null;
  password: string;
}

export interface DemoSignIn {
  username: string;
  role: Role;
  /** Null once it has been changed. */
  password: string | null;
}

const WRONG_LINK = {
  en: "This link is not the one that the server printed. Copy the whole link from where Heatplan was started.",
  zh: "此链接与服务器打印的链接不符。请从启动 Heatplan 的窗口复制完整链接。",
};

const USED_LINK = {
  en: "This plant already has users. Sign in, or ask an admin for an account.",
  zh: "本工厂已有用户。请登录，或请管理员为您开通账号。",
};

async function hasUsers(reader: Reader): Promise<boolean> {
  return (await reader.$count(users)) > 0;
}

export async function needsFirstAdmin(plant: Plant): Promise<boolean> {
  return !(await hasUsers(plant.db));
}

/**
 * The link at which the first admin is made; null once there is a user. Users are never deleted, so it works
 * once. The token follows a `#`, which browsers do not send, and so reaches no proxy's log.
 */
export async function welcomePath(plant: Plant): Promise<string | null> {
  return (await needsFirstAdmin(plant)) ? `/welcome#${welcomeToken(plant)}` : null;
}

export async function createFirstAdmin(plant: Plant, { token, ...admin }: FirstAdmin): Promise<User> {
  if (await hasUsers(plant.db)) refuse("WRONG_STATE", USED_LINK);
  if (!timingSafeEqual(digestOf(token), digestOf(welcomeToken(plant))))
    refuse("INVALID", WRONG_LINK, "token");
  const stored = await prepareUser({ ...admin, role: "admin" });

  return change(plant, SYSTEM, async (current) => {
    if (await hasUsers(current.tx)) refuse("WRONG_STATE", USED_LINK);
    return insertUser(current, stored);
  });
}

/** Gives a plant with no users one for each role, named after it, and says how those users sign in. */
export async function addDemoUsers(plant: Plant): Promise<DemoSignIn[]> {
  const demoUsers = ROLES.map((role) => ({
    username: role,
    name: `Demo ${role}`,
    role,
    password: derivePassword(plant.secret, `demo user ${role}`),
  }));

  if (!(await hasUsers(plant.db))) {
    const stored = await Promise.all(demoUsers.map(prepareUser));
    await change(plant, SYSTEM, async (current) => {
      if (await hasUsers(current.tx)) return;
      for (const user of stored) await insertUser(current, user);
    });
  }

  const signIns: DemoSignIn[] = [];
  for (const { username, password } of demoUsers) {
    const user = await findUserNamed(plant.db, username);
    if (!user || user.disabled) continue;
    const isUnchanged = await isPassword(password, user.passwordHash);
    signIns.push({ username, role: user.role, password: isUnchanged ? password : null });
  }
  return signIns;
}

function welcomeToken(plant: Plant): string {
  return createHmac("sha256", plant.secret).update("first admin").digest("hex").slice(0, 32);
}

function digestOf(text: string): Buffer {
  return createHash("sha256").update(text).digest();
}
