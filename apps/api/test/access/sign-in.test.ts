import { addDemoUsers, createUser, SYSTEM, welcomePath } from "@heatplan/plant";
import { decode } from "next-auth/jwt";
import { describe, expect, it } from "vitest";
import { clientOf, visitorOf } from "../support/clients.ts";
import { PASSWORD, serveApi, testApi } from "../support/test-api.ts";

const VIEWER = "{ viewer { name role } }";

async function apiWithAnna(options) {
  const api = await testApi(options);
  await createUser(api.plant, SYSTEM, { username: "anna", role: "planner", password: PASSWORD });
  return api;
}

describe("signing in", () => {
  it("lets a user in on HTTP and on the socket, whatever the case of the username", async () => {
    const visitor = visitorOf((await apiWithAnna()).url);
    expect(await visitor.signIn(" ANNA ", PASSWORD)).toBeNull();
    const expected = { data: { viewer: { name: "anna", role: "PLANNER" } } };
    expect(await visitor.client().send(VIEWER)).toEqual(expected);
    expect(await visitor.client().openSocket().send(VIEWER)).toEqual(expected);
  });

  it("answers a wrong password, an unknown user and a senseless name alike", async () => {
    const visitor = visitorOf((await apiWithAnna()).url);
    for (const username of ["anna", "nobody", "an\0na", ""]) {
      expect(await visitor.signIn(username, "not the password")).toBe("CredentialsSignin");
    }
    expect((await visitor.client().send(VIEWER)).errors[0].extensions.code).toBe("UNAUTHENTICATED");
  });

  it("needs the CSRF token", async () => {
    const visitor = visitorOf((await apiWithAnna()).url);
    await visitor.submit("callback/credentials", {
      username: "anna",
      password: PASSWORD,
      csrfToken: "guess",
    });
    expect((await visitor.client().send(VIEWER)).errors[0].extensions.code).toBe("UNAUTHENTICATED");
  });

  it("keeps only a session id in the cookie", async () => {
    const api = await testApi();
    const { headers } = await api.signedIn("anna", "planner");
    const claims = await decode({
      token: /\.session=([^;]+)/.exec(headers.cookie)[1],
      secret: api.plant.secret,
    });
    expect(Object.keys(claims).sort()).toEqual(["exp", "iat", "jti", "sub"]);
  });

  it("stays at the name that the browser used, and goes to no other site", async () => {
    const { plant } = await apiWithAnna();
    const url = await serveApi(plant, { publicUrl: "http://localhost:1" });
    const fields = { username: "anna", password: PASSWORD };
    for (const origin of [url, url.replace("127.0.0.1", "localhost")]) {
      const signInFor = (callbackUrl) =>
        visitorOf(origin, { origin }).submit("callback/credentials", { ...fields, callbackUrl });
      expect((await signInFor("/plan?x=1")).href).toBe(`${origin}/plan?x=1`);
      expect((await signInFor("//elsewhere.example/")).href).toBe(`${origin}/`);
    }
  });

  it("names its cookies apart from those of another plant on the same host", async () => {
    const cookieNames = async (secret) => {
      const { url } = await testApi({ plantOptions: { secret } });
      return (await fetch(`${url}/api/auth/csrf`)).headers.getSetCookie().map((line) => line.split("=")[0]);
    };
    const names = [
      ...(await cookieNames("the first plant's secret")),
      ...(await cookieNames("the second plant's secret")),
    ];
    expect(new Set(names).size).toBe(4);
  });

  it("marks cookies secure behind a TLS proxy", async () => {
    const { url } = await apiWithAnna({ publicUrl: "https://plan.example" });
    const visitor = visitorOf(url, { origin: "https://plan.example" });
    const { csrfToken } = await (await visitor.visit("/api/auth/csrf")).json();
    const body = new URLSearchParams({ csrfToken, username: "anna", password: PASSWORD });
    const { headers } = await visitor.visit("/api/auth/callback/credentials", { method: "POST", body });
    expect(headers.get("location")).toBe("https://plan.example/");
    expect(headers.getSetCookie().at(-1)).toMatch(
      /^__Host-heatplan-\w+\.session=.*; HttpOnly; Secure; SameSite=Lax$/,
    );
    expect(headers.get("strict-transport-security")).toMatch(/^max-age=/);
  });

  it("stops a guesser on every server, but not the owner at another address", async () => {
    const { plant, url } = await apiWithAnna({ trustedProxies: 1 });
    const servers = [url, await serveApi(plant, { trustedProxies: 1 })];
    const from = (address, index = 0) => visitorOf(servers[index % 2], { "x-forwarded-for": address });

    const guesses = Array.from({ length: 14 }, (_, index) =>
      from("192.0.2.1", index).signIn("anna", `guess ${index}`),
    );
    expect((await Promise.all(guesses)).filter((error) => error === "TooManyAttempts")).toHaveLength(4);
    expect(await from("192.0.2.1").signIn("anna", PASSWORD)).toBe("TooManyAttempts");
    expect(await from("192.0.2.2").signIn("anna", PASSWORD)).toBeNull();
  });

  it("does not believe X-Forwarded-For without a proxy", async () => {
    const { url } = await apiWithAnna();
    const guesses = Array.from({ length: 11 }, (_, index) =>
      visitorOf(url, { "x-forwarded-for": `192.0.2.${index}` }).signIn("anna", "guess"),
    );
    expect(await Promise.all(guesses)).toContain("TooManyAttempts");
  });
});

describe("an API key", () => {
  it("lets a program in on HTTP and on the socket", async () => {
    const { manager } = await testApi();
    const expected = { data: { viewer: { name: "Test manager", role: "MANAGER" } } };
    expect(await manager.send(VIEWER)).toEqual(expected);
    expect(await manager.openSocket().send(VIEWER)).toEqual(expected);
  });

  it("that is wrong makes its sender nobody", async () => {
    const stranger = clientOf((await testApi()).url, { authorization: "Bearer hp_wrong" });
    expect((await stranger.send(VIEWER)).errors[0].extensions.code).toBe("UNAUTHENTICATED");
    expect(await stranger.openSocket().closed).toBe(4403);
  });
});

describe("a plant with no users", () => {
  const FIRST_ADMIN = `mutation ($input: FirstAdminCreateInput!) {
    firstAdminCreate(input: $input) { user { role } errors { code } }
  }`;

  it("makes one first admin, by the printed link alone", async () => {
    const { plant, nobody, url } = await testApi();
    const token = (await welcomePath(plant)).split("#")[1];
    const claim = async (token, username) => {
      return (await nobody.query(FIRST_ADMIN, { input: { token, username, password: PASSWORD } }))
        .firstAdminCreate;
    };

    expect(await claim("a guess", "anna")).toEqual({ user: null, errors: [{ code: "INVALID" }] });
    const claims = await Promise.all([claim(token, "anna"), claim(token, "anna")]);
    expect(claims).toContainEqual({ user: { role: "ADMIN" }, errors: [] });
    expect(claims).toContainEqual({ user: null, errors: [{ code: "WRONG_STATE" }] });
    expect(await welcomePath(plant)).toBeNull();
    expect(await visitorOf(url).signIn("anna", PASSWORD)).toBeNull();
  });

  it("gets a demo user for each role, whose password can be printed at every start", async () => {
    const { plant, url } = await testApi();
    const signIns = await addDemoUsers(plant);
    expect(signIns.map(({ role }) => role)).toEqual(["service", "planner", "manager", "admin"]);
    expect(await addDemoUsers(plant)).toEqual(signIns);
    expect(await visitorOf(url).signIn("manager", signIns[2].password)).toBeNull();
  });
});
