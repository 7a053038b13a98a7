import { identifySession, SESSION_SECONDS, signOut } from "@heatplan/plant";
import { parse } from "cookie";
import express, { Router } from "express";
import nextAuthModule, { type AuthOptions, type CookiesOptions, type Session } from "next-auth";
import type { Gateway } from "../transport/gateway.ts";
import { LIMITS } from "../transport/limits.ts";
import { oidcProvider, passwordProvider, signInErrorOf, type OidcOptions } from "./providers.ts";

type NextAuth = (request: object, response: object, options: AuthOptions) => Promise<void>;

// Node gives a CommonJS module's whole `exports` as its default export; bundlers and test runners unwrap it.
const imported = nextAuthModule as unknown as NextAuth | { default: NextAuth };
const nextAuth = "default" in imported ? imported.default : imported;

const SIGN_IN_PAGE = "/sign-in";
const limit = LIMITS.anonymousRequestBytes;

/** next-auth, under /api/auth. Its JWT holds only the id of a session that the server looks up and can end. */
export function signInRoutes(
  gateway: Gateway,
  cookies: CookiesOptions,
  oidc: OidcOptions | undefined,
): Router {
  // The only way to give next-auth the origin for each request: it then reads the two forwarding headers below.
  process.env.AUTH_TRUST_HOST = "true";
  const router = Router();

  router.all(
    "/api/auth/*action",
    express.urlencoded({ limit }),
    express.json({ limit }),
    async (request, response) => {
      // Browsers would send their errors here, which would let anyone write to the log.
      if (request.params.action[0] === "_log") return void response.status(204).end();

      const { host, protocol, origin } = gateway.site.originOf(request);
      const address = request.ip ?? "unknown";
      const providers = [
        passwordProvider(gateway, address),
        ...(oidc ? [oidcProvider(gateway, address, oidc)] : []),
      ];
      const { callbackUrl, ...query } = textFields(request.query);
      const nextRequest = {
        method: request.method,
        body: textFields(request.body),
        query: {
          ...query,
          callbackUrl: callbackUrl && ownPage(callbackUrl, origin),
          nextauth: request.params.action,
        },
        cookies: parse(request.headers.cookie ?? ""),
        headers: {
          ...request.headers,
          "x-forwarded-host": host,
          "x-forwarded-proto": protocol.replace(":", ""),
        },
      };
      response.setHeader("Cache-Control", "no-store");
      await nextAuth(nextRequest, response, { ...authOptions(gateway, cookies, origin), providers });
    },
  );
  return router;
}

function authOptions(
  { plant, site }: Gateway,
  cookies: CookiesOptions,
  origin: string,
): Omit<AuthOptions, "providers"> {
  return {
    secret: plant.secret,
    cookies,
    useSecureCookies: site.isSecure,
    session: { strategy: "jwt", maxAge: SESSION_SECONDS },
    pages: { signIn: SIGN_IN_PAGE, signOut: "/account", error: SIGN_IN_PAGE },
    callbacks: {
      signIn({ user }) {
        const error = signInErrorOf(user);
        return error === undefined || `${origin}${SIGN_IN_PAGE}?error=${error}`;
      },
      jwt: ({ token }) => ({ sub: token.sub }),
      async session({ session, token }) {
        const identity = token.sub ? await identifySession(plant, token.sub) : null;
        // next-auth's clients take an empty object for "signed out".
        return identity ? { ...session, user: identity.actor } : ({} as Session);
      },
      redirect: ({ url, baseUrl }) => ownPage(url, baseUrl),
    },
    events: {
      async signOut({ token }) {
        if (token.sub) await signOut(plant, token.sub);
      },
    },
    // Only codes and messages are logged: next-auth's details may hold tokens.
    logger: {
      error: (code, detail) =>
        plant.logger.warn(
          { code, reason: (detail instanceof Error ? detail : detail.error).message },
          "sign-in failed",
        ),
      warn: (code) => plant.logger.warn({ code }, "sign-in warning"),
      debug: () => undefined,
    },
  };
}

/** next-auth takes it for granted that each field of a form is one text. */
function textFields(fields: unknown): Record<string, string> {
  const entries = Object.entries(fields ?? {}).flatMap(([name, value]: [string, unknown]) => {
    return typeof value === "string" || typeof value === "boolean" ? [[name, String(value)] as const] : [];
  });
  return Object.fromEntries(entries);
}

/** Anyone can write a link with a callback address, so one that leads elsewhere becomes the start page. */
function ownPage(url: string, origin: string): string {
  const target = URL.canParse(url, origin) ? new URL(url, origin) : undefined;
  return target?.href.startsWith(`${origin}/`) ? target.href : origin;
}
