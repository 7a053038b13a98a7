import { apiKeys, auditLog, passwordAttempts, users } from "@heatplan/db";
import { expect, it } from "vitest";
import {
  changePassword,
  createApiKey,
  createUser,
  listUsers,
  resetPassword,
  signInWithPassword,
  updateUser,
} from "../../src/index.ts";
import { admin, refusalOf, testPlant } from "../support/test-plant.ts";

const PASSWORD = "green sand and iron";

async function add(plant, username, role = "planner") {
  return (await createUser(plant, admin, { username, role, password: PASSWORD })).user;
}

async function signIn(plant, username, password) {
  return (await signInWithPassword(plant, { username, password, address: "192.0.2.1" })).outcome;
}

it("refuses a username that is taken in another case or width, or is not one", async () => {
  const plant = await testPlant();
  await add(plant, "Anna");
  expect(await refusalOf(add(plant, "ＡＮＮＡ"))).toMatchObject([{ code: "DUPLICATE", field: "username" }]);
  expect(await refusalOf(add(plant, "anna b"))).toMatchObject([{ code: "INVALID", field: "username" }]);
  expect(await add(plant, "王芳")).toMatchObject({ username: "王芳" });
});

it("refuses a weak password without repeating it", async () => {
  const plant = await testPlant();
  for (const password of ["sand123", "zzzzzzzzzzzz", "Anna.Foundry"]) {
    const [objection] = await refusalOf(
      createUser(plant, admin, { username: "anna.foundry", role: "admin", password }),
    );
    expect(objection).toMatchObject({ code: "INVALID", field: "password" });
    expect(objection.message).not.toContain(password);
  }
  expect(await listUsers(plant, admin)).toEqual([]);
});

it("keeps one admin, even when two take each other away at once", async () => {
  const plant = await testPlant();
  const [anna, bert] = [await add(plant, "anna", "admin"), await add(plant, "bert", "admin")];
  const [first, second] = await Promise.allSettled([
    updateUser(plant, anna, { ...bert, disabled: true }),
    updateUser(plant, bert, { ...anna, role: "manager" }),
  ]);
  expect(first.status).toBe("fulfilled");
  expect(second.reason.message).toBe('"anna" is the only admin. Make another user an admin first.');
});

it("refuses an edit from a stale copy", async () => {
  const plant = await testPlant();
  const anna = await add(plant, "anna");
  await updateUser(plant, admin, { ...anna, name: "Anna A" });
  expect(await refusalOf(updateUser(plant, admin, { ...anna, role: "admin" }))).toMatchObject([
    { code: "CONFLICT" },
  ]);
});

it("needs the current password to change it", async () => {
  const plant = await testPlant();
  const refusal = refusalOf(
    changePassword(plant, await add(plant, "anna"), {
      currentPassword: "a guess",
      newPassword: "another long one",
    }),
  );
  expect(await refusal).toMatchObject([{ code: "INVALID", field: "currentPassword" }]);
});

it("counts wrong current passwords for each user apart", async () => {
  const plant = await testPlant();
  const attempt = (user, currentPassword) =>
    changePassword(plant, user, { currentPassword, newPassword: "another long one" });
  const [anna, ben] = [await add(plant, "anna"), await add(plant, "ben")];
  await refusalOf(attempt(anna, "a guess"));
  await plant.db.update(passwordAttempts).set({ points: 100 });

  expect(await refusalOf(attempt(anna, PASSWORD))).toMatchObject([{ code: "LIMIT" }]);
  await attempt(ben, PASSWORD);
  expect(await signIn(plant, "ben", "another long one")).toBe("signed-in");
});

it("lifts a block on guessing when its time is up, or when the password is reset", async () => {
  const plant = await testPlant();
  const anna = await add(plant, "anna");
  const block = async () => {
    await signIn(plant, "anna", "a guess");
    await plant.db.update(passwordAttempts).set({ points: 10 });
    expect(await signIn(plant, "anna", PASSWORD)).toBe("limited");
  };

  await block();
  await plant.db.update(passwordAttempts).set({ expire: new Date(0) });
  expect(await signIn(plant, "anna", PASSWORD)).toBe("signed-in");
  await block();
  const { generatedPassword } = await resetPassword(plant, admin, { id: anna.id });
  expect(await signIn(plant, "anna", generatedPassword)).toBe("signed-in");
});

it("stores no password or key, and logs not even their hashes", async () => {
  const plant = await testPlant();
  const anna = await add(plant, "anna");
  await updateUser(plant, admin, { ...anna, role: "manager" });
  const { generatedPassword } = await resetPassword(plant, admin, { id: anna.id });
  const { secret } = await createApiKey(plant, admin, { name: "ERP", role: "planner" });

  const [[user], [key], log] = await Promise.all(
    [users, apiKeys, auditLog].map((table) => plant.db.select().from(table)),
  );
  expect(user.passwordHash).toMatch(/^\$argon2id\$/);
  expect(log.map(({ after }) => after)).toEqual([
    { name: "anna", role: "planner" },
    { role: "manager" },
    { passwordChanged: true },
    { name: "ERP", role: "planner" },
  ]);
  for (const text of [generatedPassword, secret])
    expect(JSON.stringify([user, key, log])).not.toContain(text);
});
