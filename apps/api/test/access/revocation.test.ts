import { describe, expect, it } from "vitest";
import { clientOf, visitorOf } from "../support/clients.ts";
import { PASSWORD, serveApi, testApi } from "../support/test-api.ts";

const VIEWER = "{ viewer { role } }";
const SIGNED_OUT = 4403;
const ROLE_CHANGED = 4205;

const mutate = (client, name, input) => {
  const type = `${name[0].toUpperCase()}${name.slice(1)}Input`;
  return client.query(`mutation ($input: ${type}!) { ${name}(input: $input) { errors { code } } }`, {
    input,
  });
};

/** The same caller at a second server, with a subscription running there. */
async function atReplica(url, { headers }) {
  const client = clientOf(url, headers);
  const socket = client.openSocket();
  socket
    .iterate({ query: "subscription { plantChanged { topics } }" })
    .next()
    .catch(() => undefined);
  await socket.send(VIEWER);
  return { client, socket };
}

async function expectShutOut({ client, socket }) {
  expect((await client.send(VIEWER)).errors[0].extensions.code).toBe("UNAUTHENTICATED");
  expect(await socket.closed).toBe(SIGNED_OUT);
}

describe("on another server, HTTP is refused at once and open sockets are closed", () => {
  it("after signing out, a password reset, disabling, revoking a key, or the session's end", async () => {
    const api = await testApi();
    const [leaves, isReset, isDisabled, stays] = await Promise.all(
      ["a", "b", "c", "d"].map((name) => api.signedIn(name, "planner")),
    );
    const replicaUrl = await serveApi(api.plant);
    const ended = await Promise.all(
      [leaves, isReset, isDisabled, api.manager].map((caller) => atReplica(replicaUrl, caller)),
    );
    const bystander = await atReplica(replicaUrl, stays);

    await leaves.visitor.submit("signout");
    await mutate(api.admin, "userPasswordReset", { id: isReset.user.id });
    await mutate(api.admin, "userUpdate", { id: isDisabled.user.id, version: 1, disabled: true });
    await mutate(api.admin, "apiKeyRevoke", (await api.manager.query("{ viewer { id } }")).viewer);
    await Promise.all(ended.map(expectShutOut));
    expect(await bystander.socket.send(VIEWER)).toEqual({ data: { viewer: { role: "PLANNER" } } });

    api.plant.setToday("2026-03-16");
    await expectShutOut(bystander);
  });

  it("after a change of one's own password, except for the session that changed it", async () => {
    const api = await testApi();
    const anna = await api.signedIn("anna", "service");
    const otherBrowser = visitorOf(api.url);
    await otherBrowser.signIn("anna", PASSWORD);
    const other = await atReplica(await serveApi(api.plant), otherBrowser.client());

    await mutate(anna, "accountPasswordChange", {
      currentPassword: PASSWORD,
      newPassword: "a wholly new password",
    });
    await expectShutOut(other);
    expect(await anna.query(VIEWER)).toEqual({ viewer: { role: "SERVICE" } });
    expect(await otherBrowser.signIn("anna", PASSWORD)).toBe("CredentialsSignin");
    expect(await otherBrowser.signIn("anna", "a wholly new password")).toBeNull();
  });
});

it("holds a new role at once on HTTP, and has open sockets reconnect", async () => {
  const api = await testApi();
  const anna = await api.signedIn("anna", "manager");
  const { client, socket } = await atReplica(await serveApi(api.plant), anna);
  await mutate(api.admin, "userUpdate", { id: anna.user.id, version: 1, role: "SERVICE" });
  expect(await client.query(VIEWER)).toEqual({ viewer: { role: "SERVICE" } });
  expect(await socket.closed).toBe(ROLE_CHANGED);
});

it("runs no further operation on a socket whose key is revoked", async () => {
  const { admin } = await testApi();
  const socket = admin.openSocket();
  await mutate(admin, "apiKeyRevoke", (await socket.send("{ viewer { id } }")).data.viewer);
  await expect(socket.send("{ users { id } }")).rejects.toMatchObject({ code: SIGNED_OUT });
});

it("does not bring back a disabled user's sessions when the user is enabled", async () => {
  const api = await testApi();
  const anna = await api.signedIn("anna", "planner");
  await mutate(api.admin, "userUpdate", { id: anna.user.id, version: 1, disabled: true });
  expect(await visitorOf(api.url).signIn("anna", PASSWORD)).toBe("CredentialsSignin");
  await mutate(api.admin, "userUpdate", { id: anna.user.id, version: 2, disabled: false });
  expect((await anna.send(VIEWER)).errors[0].extensions.code).toBe("UNAUTHENTICATED");
  expect(await visitorOf(api.url).signIn("anna", PASSWORD)).toBeNull();
});
