import { randomBytes } from "node:crypto";
import { pino } from "pino";
import { createApiKey, openPlant, type Plant, SYSTEM } from "../../packages/plant/src/index.ts";

/** The plant in this process, for putting records in place and looking at them. */
export function openQuietly(databaseUrl: string, secret = randomBytes(32).toString("hex")): Promise<Plant> {
  return openPlant({ databaseUrl, secret, logger: pino({ level: "silent" }) });
}

/** Headers with a new API key. */
export async function keyFor(plant: Plant, role: string): Promise<{ authorization: string }> {
  const key = await createApiKey(plant, SYSTEM, { name: `Test ${role}`, role });
  return { authorization: `Bearer ${key.secret}` };
}
