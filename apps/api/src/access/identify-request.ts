import type { IncomingMessage } from "node:http";
import { identifyApiKey, identifySession, type Identity, type Plant } from "@heatplan/plant";
import { parse } from "cookie";
import type { CookiesOptions } from "next-auth";
import { decode } from "next-auth/jwt";

/** A wrong key is nobody: it does not fall back on the cookie. Other schemes, such as a proxy's Basic, are not ours. */
export async function identifyRequest(
  plant: Plant,
  cookies: CookiesOptions,
  request: IncomingMessage,
  authorization: unknown,
): Promise<Identity | null> {
  if (typeof authorization === "string" && /^\s*bearer\s/i.test(authorization)) {
    return identifyApiKey(plant, authorization.trim().slice("bearer".length).trim());
  }
  const token = parse(request.headers.cookie ?? "")[cookies.sessionToken.name];
  // A token that is forged, or made under another secret, does not decrypt.
  const claims = await decode({ token, secret: plant.secret }).catch(() => null);
  return claims?.sub ? identifySession(plant, claims.sub) : null;
}
