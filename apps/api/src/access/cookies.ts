import { createHmac } from "node:crypto";
import type { CookiesOptions } from "next-auth";
import type { Site } from "../transport/site.ts";

const PROVIDER_ROUND_TRIP_SECONDS = 15 * 60;

/**
 * Browsers share cookies between all ports of a host, so the names carry a mark of the plant's secret:
 * servers of one plant agree on it, and two plants on one host do not overwrite each other's sign-ins.
 */
export function authCookies(secret: string, site: Site): CookiesOptions {
  const mark = createHmac("sha256", secret).update("cookie names").digest("hex").slice(0, 8);
  const cookie = (purpose: string, maxAge?: number) => ({
    name: `${site.isSecure ? "__Host-" : ""}heatplan-${mark}.${purpose}`,
    options: { httpOnly: true, sameSite: "lax" as const, path: "/", secure: site.isSecure, maxAge },
  });
  return {
    sessionToken: cookie("session"),
    csrfToken: cookie("csrf"),
    callbackUrl: cookie("callback"),
    pkceCodeVerifier: cookie("pkce", PROVIDER_ROUND_TRIP_SECONDS),
    state: cookie("state", PROVIDER_ROUND_TRIP_SECONDS),
    nonce: cookie("nonce", PROVIDER_ROUND_TRIP_SECONDS),
  };
}
