/** Limits on guessing passwords, counted in PostgreSQL so that they hold across all servers. */
import { createHash } from "node:crypto";
import { passwordAttempts, type Transaction } from "@heatplan/db";
import { like, lt } from "drizzle-orm";
import { RateLimiterDrizzle, RateLimiterRes } from "rate-limiter-flexible";
import { perPlant, type Plant } from "../core/plant.ts";
import { normalizeUsername } from "./user.ts";

export const ATTEMPT_WINDOW_MINUTES = 15;

/**
 * Wrong passwords allowed in one window. A guesser at one address is stopped by `userAtAddress` long before
 * `user`, and so cannot lock out the account's owner at another address.
 */
const ALLOWED = { userAtAddress: 10, address: 100, user: 100 };

const limitersOf = perPlant((plant) => {
  const allowing = (points: number) =>
    new RateLimiterDrizzle({
      storeClient: plant.db,
      schema: passwordAttempts,
      keyPrefix: "",
      points,
      duration: ATTEMPT_WINDOW_MINUTES * 60,
      clearExpiredByTimeout: false,
    });
  return {
    userAtAddress: allowing(ALLOWED.userAtAddress),
    address: allowing(ALLOWED.address),
    user: allowing(ALLOWED.user),
  };
});

export interface Attempter {
  username: string;
  /** Where the attempt comes from. */
  address: string;
}

/**
 * Runs `isRight` unless there have been too many wrong passwords. The attempt is counted first and given back
 * if it was right, so that many guesses sent at once cannot all slip under the limit.
 */
export async function attemptPassword(
  plant: Plant,
  { username, address }: Attempter,
  isRight: () => Promise<boolean>,
): Promise<"right" | "wrong" | "limited"> {
  const limiters = limitersOf(plant);
  const userKey = keyOf(username);
  const pairKey = `${userKey} ${address}`;
  await plant.db.delete(passwordAttempts).where(lt(passwordAttempts.expire, new Date()));
  // Looking first keeps a blocked address from filling the table with made-up usernames.
  if ((await limiters.address.get(address))?.remainingPoints === 0) return "limited";

  try {
    await limiters.userAtAddress.consume(pairKey);
    await limiters.address.consume(address);
    await limiters.user.consume(userKey);
  } catch (error) {
    if (error instanceof RateLimiterRes) return "limited";
    throw error;
  }
  if (!(await isRight())) return "wrong";

  await limiters.userAtAddress.delete(pairKey);
  await limiters.address.reward(address);
  await limiters.user.reward(userKey);
  return "right";
}

export async function forgetAttempts(tx: Transaction, username: string): Promise<void> {
  await tx.delete(passwordAttempts).where(like(passwordAttempts.key, `${keyOf(username)}%`));
}

/** Hashed, because people do type their password into the username box. */
function keyOf(username: string): string {
  return createHash("sha256").update(normalizeUsername(username)).digest("hex");
}
