import { expect } from "vitest";
import { browserTest, expectAccessible, start, temporaryFolder } from "../support/index.ts";

browserTest("the password that a first start prints signs a planner in", async ({ open }) => {
  const server = await start(["serve", "--demo", "--port", "0", "--data-dir", temporaryFolder()]);
  const page = await open({ url: server.url, signIns: [] }, "nobody", { path: "/sign-in?next=/account" });
  await expectAccessible(page);

  await page.locator("[name=username]").fill("planner");
  await page.locator("[name=password]").fill(server.passwordOf("planner"));
  await page.keyboard.press("Enter");
  await page.waitForURL(`${server.url}/account`);
  await expect.poll(() => page.locator("body").innerText()).toContain("Demo planner");
});
