import { expect } from "vitest";
import { clientOf } from "../../apps/api/test/support/clients.ts";
import { browserTest, expectAccessible, startFoundry } from "../support/index.ts";

const PASSWORD = "green sand and iron";

async function submit(page, values) {
  for (const [name, value] of Object.entries(values)) await page.locator(`[name=${name}]`).fill(value);
  await page.keyboard.press("Enter");
}

async function takeSecret(page) {
  const shown = page.getByRole("dialog").locator("code");
  await shown.waitFor();
  // It is shown only once, so neither Esc nor a click beside it may close it.
  await page.keyboard.press("Escape");
  await page.mouse.click(5, 5);
  const secret = await shown.innerText();
  await page.getByRole("button", { name: "Done" }).click();
  return secret;
}

browserTest(
  "the first admin of a new plant lets a colleague and a program in, and out again",
  async ({ open }) => {
    const foundry = await startFoundry("new");
    const admin = await open(foundry, "nobody", { path: "/sign-in" });
    await admin.getByText("This plant has no users yet").waitFor();
    await admin.goto(/\S+\/welcome#\w+/.exec(foundry.server.stdout)[0]);
    await submit(admin, { name: "Anna", username: "anna", password: PASSWORD, repeated: "something else" });
    await admin.getByText("The two passwords differ").waitFor();
    await expectAccessible(admin);
    await submit(admin, { repeated: PASSWORD });
    await admin.waitForURL(/\/setup/);
    await admin.getByRole("link", { name: "Administration" }).click();

    await admin.getByRole("button", { name: "Add a user" }).click();
    await submit(admin, { name: "<b>王芳</b>", username: "wang" });
    const password = await takeSecret(admin);
    await expectAccessible(admin);

    // The colleague uses the server's other name, and comes by a link that leads elsewhere.
    const url = foundry.url.replace("127.0.0.1", "localhost");
    const path = "/sign-in?next=//127.0.0.1:1/";
    const colleague = await open({ ...foundry, url }, "nobody", { path, locale: "zh" });
    await submit(colleague, { username: "wang", password: "a wrong one" });
    await colleague.getByText("用户名或密码不正确").waitFor();
    await submit(colleague, { password });
    await colleague.waitForURL(`${url}/lookup`);
    await colleague.goto("/account");
    await submit(colleague, { currentPassword: password, newPassword: PASSWORD, repeated: PASSWORD });
    await colleague.getByText("密码已修改").waitFor();

    await admin.getByRole("button", { name: "Actions for <b>王芳</b>" }).click();
    await admin.getByRole("menuitem", { name: "Disable" }).click();
    await admin.getByRole("dialog").getByRole("button", { name: "Disable" }).click();
    await colleague.waitForURL(/\/sign-in/);

    await admin.getByRole("link", { name: "API keys" }).click();
    await admin.getByRole("button", { name: "Create a key" }).click();
    await submit(admin, { name: "Web shop" });
    const program = clientOf(foundry.url, { authorization: `Bearer ${await takeSecret(admin)}` });
    expect(await program.query("{ viewer { name role } }")).toEqual({
      viewer: { name: "Web shop", role: "SERVICE" },
    });
    await admin.getByRole("button", { name: "Revoke" }).click();
    await admin.getByRole("dialog").getByRole("button", { name: "Revoke" }).click();
    await admin.getByText("Revoked").waitFor();
    expect((await program.send("{ viewer { id } }")).errors[0].extensions.code).toBe("UNAUTHENTICATED");
    await expectAccessible(admin);
  },
);
