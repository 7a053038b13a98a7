/** The ways to sign in. Each ends in a session on the server, whose id next-auth is given as the user's. */
import { signInWithPassword, signInWithProvider, type SignIn } from "@heatplan/plant";
import type { User } from "next-auth";
import type { Provider } from "next-auth/providers/index";
import { reportFault } from "../transport/errors.ts";
import type { Gateway } from "../transport/gateway.ts";

export interface OidcOptions {
  /** The provider's address, under which it serves /.well-known/openid-configuration. */
  issuer: string;
  clientId: string;
  clientSecret: string;
  /** What the sign-in page calls the provider. */
  name?: string;
}

interface IdTokenClaims {
  sub: string;
  email?: unknown;
  email_verified?: unknown;
}

/** Stands in the user's id when the identity provider's person is not let in. */
export const NO_SESSION = "none";

export function passwordProvider(gateway: Gateway, address: string): Provider {
  return {
    id: "credentials",
    name: "Password",
    type: "credentials",
    credentials: { username: {}, password: {} },
    // The message of an error thrown here reaches the sign-in page, as a code.
    async authorize(form): Promise<User | null> {
      const { username, password } = form ?? {};
      if (typeof username !== "string" || typeof password !== "string") return null;
      const signIn = await signInWithPassword(gateway.plant, { username, password, address }).catch(
        (error: unknown) => {
          reportFault(gateway, error);
          throw new Error("Unavailable");
        },
      );
      record(gateway, signIn, address);
      if (signIn.outcome === "limited") throw new Error("TooManyAttempts");
      return signIn.outcome === "signed-in" ? { id: signIn.sessionId } : null;
    },
  };
}

export function oidcProvider(gateway: Gateway, address: string, oidc: OidcOptions): Provider {
  return {
    id: "oidc",
    name: oidc.name ?? "SSO",
    type: "oauth",
    wellKnown: `${oidc.issuer.replace(/\/$/, "")}/.well-known/openid-configuration`,
    clientId: oidc.clientId,
    clientSecret: oidc.clientSecret,
    authorization: { params: { scope: "openid email" } },
    checks: ["pkce", "state", "nonce"],
    idToken: true,
    async profile({ sub, email, email_verified }: IdTokenClaims): Promise<User> {
      // Some providers, which vouch for every address that they give, leave `email_verified` out.
      const isVouchedFor =
        typeof email === "string" && email_verified !== false && email_verified !== "false";
      const signIn: SignIn = isVouchedFor
        ? await signInWithProvider(gateway.plant, { subject: sub, email })
        : { outcome: "refused" };
      record(gateway, signIn, address);
      return { id: signIn.outcome === "signed-in" ? signIn.sessionId : NO_SESSION };
    },
  };
}

function record({ plant, metrics }: Gateway, { outcome }: SignIn, address: string): void {
  metrics.signIns.inc({ outcome });
  plant.logger[outcome === "signed-in" ? "info" : "warn"]({ outcome, address }, "sign-in");
}
