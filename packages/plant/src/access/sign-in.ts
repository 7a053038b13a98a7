import { required } from "@heatplan/common";
import { sessions, users } from "@heatplan/db";
import { and, eq, isNull, lt, or, type SQL } from "drizzle-orm";
import type { Plant } from "../core/plant.ts";
import { attemptPassword, type Attempter } from "./attempts.ts";
import { isPassword } from "./passwords.ts";
import { findUserNamed } from "./user.ts";

export const SESSION_SECONDS = 14 * 24 * 60 * 60;

/** "refused" does not say whether the user is unknown or disabled, or the password wrong. */
export type SignIn = { outcome: "signed-in"; sessionId: string } | { outcome: "refused" | "limited" };

/** What the identity provider says of the person at the browser. */
export interface ProviderClaims {
  subject: string;
  email: string;
}

const REFUSED: SignIn = { outcome: "refused" };

export async function signInWithPassword(
  plant: Plant,
  input: Attempter & { password: string },
): Promise<SignIn> {
  const user = await findUserNamed(plant.db, input.username);
  const passwordHash = user?.disabled ? null : user?.passwordHash;
  const outcome = await attemptPassword(plant, input, () => isPassword(input.password, passwordHash));
  if (outcome === "limited") return { outcome };
  if (outcome === "wrong" || !user || !passwordHash) return REFUSED;
  return openSession(plant, user.id, eq(users.passwordHash, passwordHash));
}

/**
 * Lets in a user whom an admin has added under that email address. The first sign-in ties the user to the
 * provider's subject, so that someone who is given the same address later does not inherit the account.
 */
export async function signInWithProvider(plant: Plant, { subject, email }: ProviderClaims): Promise<SignIn> {
  const user = email.includes("@") ? await findUserNamed(plant.db, email) : undefined;
  if (!user) return REFUSED;
  const isSamePerson = or(isNull(users.providerSubject), eq(users.providerSubject, subject));
  return openSession(plant, user.id, isSamePerson, subject);
}

export async function signOut(plant: Plant, sessionId: string): Promise<void> {
  await plant.db.delete(sessions).where(eq(sessions.id, sessionId));
}

/** `proof` is tested again under the user's row lock, so a sign-in cannot outlive a reset that raced it. */
async function openSession(
  plant: Plant,
  userId: string,
  proof: SQL | undefined,
  providerSubject?: string,
): Promise<SignIn> {
  const now = plant.now();
  await plant.db.delete(sessions).where(lt(sessions.expiresAt, now));

  return plant.db.transaction(async (tx) => {
    const [user] = await tx
      .update(users)
      .set({ lastSignInAt: now, providerSubject })
      .where(and(eq(users.id, userId), eq(users.disabled, false), proof))
      .returning({ id: users.id });
    if (!user) return REFUSED;

    const expiresAt = new Date(now.getTime() + SESSION_SECONDS * 1000);
    const [session] = await tx.insert(sessions).values({ userId, expiresAt }).returning();
    return { outcome: "signed-in", sessionId: required(session, "the new session").id };
  });
}
