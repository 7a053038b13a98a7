import { createUser, SYSTEM } from "@heatplan/plant";
import { OAuth2Server } from "oauth2-mock-server";
import { afterAll, beforeAll, expect, it } from "vitest";
import { visitorOf } from "../support/clients.ts";
import { testApi } from "../support/test-api.ts";

const provider = new OAuth2Server();
let claims;
let userInfo;

beforeAll(async () => {
  await provider.issuer.keys.generate("RS256");
  await provider.start(0, "127.0.0.1");
  provider.issuer.url = `http://127.0.0.1:${provider.address().port}`;
  provider.service.on("beforeTokenSigning", ({ payload }) => Object.assign(payload, claims));
  provider.service.on("beforeUserinfo", (reply) => (reply.body = userInfo));
});
afterAll(() => provider.stop());

async function apiWithProvider() {
  const api = await testApi({
    oidc: { issuer: provider.issuer.url, clientId: "heatplan", clientSecret: "shared" },
  });
  await createUser(api.plant, SYSTEM, {
    username: "anna@foundry.example",
    role: "manager",
    singleSignOnOnly: true,
  });
  return api;
}

/** Goes to the provider and back as the person with these claims. Gives the role got, or else where it ended. */
async function signInAs({ url }, person, tamper = () => undefined) {
  claims = person;
  const visitor = visitorOf(url);
  const atProvider = await fetch(await visitor.submit("signin/oidc", { callbackUrl: "/plan" }), {
    redirect: "manual",
  });
  let address = new URL(atProvider.headers.get("location"));
  tamper(address);
  while (address.pathname.startsWith("/api/auth/")) {
    const response = await visitor.visit(address.pathname + address.search);
    address = new URL(response.headers.get("location"), url);
  }
  const { data } = await visitor.client().send("{ viewer { role } }");
  return { page: address.pathname, error: address.searchParams.get("error"), role: data?.viewer.role };
}

const ANNA = { sub: "1", email: "Anna@Foundry.example", email_verified: true };
const DENIED = { page: "/sign-in", error: "AccessDenied", role: undefined };

it("lets in a user whom an admin has added, with the role given here", async () => {
  const api = await apiWithProvider();
  expect(await signInAs(api, ANNA)).toEqual({ page: "/plan", error: null, role: "MANAGER" });
  expect(await visitorOf(api.url).signIn("anna@foundry.example", "")).toBe("CredentialsSignin");
});

it("turns away a stranger, an unverified address, a bare username, and a second person with the address", async () => {
  const api = await apiWithProvider();
  await createUser(api.plant, SYSTEM, { username: "admin", role: "admin" });
  expect(await signInAs(api, { sub: "2", email: "bert@foundry.example" })).toEqual(DENIED);
  expect(await signInAs(api, { ...ANNA, email_verified: false })).toEqual(DENIED);
  expect(await signInAs(api, { sub: "2", email: "admin" })).toEqual(DENIED);
  await signInAs(api, ANNA);
  expect(await signInAs(api, { ...ANNA, sub: "2" })).toEqual(DENIED);
});

it("asks the provider for the address when the ID token has none, and believes it only of the same person", async () => {
  const api = await apiWithProvider();
  userInfo = ANNA;
  expect(await signInAs(api, { sub: "2" })).toEqual({ ...DENIED, error: "OAuthCallback" });
  expect((await signInAs(api, { sub: "1" })).role).toBe("MANAGER");
});

it("turns away an answer that belongs to another browser's request", async () => {
  const outcome = await signInAs(await apiWithProvider(), ANNA, (address) =>
    address.searchParams.set("state", "other"),
  );
  expect(outcome).toEqual({ ...DENIED, error: "OAuthCallback" });
});
