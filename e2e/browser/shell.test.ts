import { expect } from "vitest";
import { createOrderLine, SYSTEM } from "../../packages/plant/src/index.ts";
import { seedSmallFoundry } from "../../packages/plant/test/support/test-plant.ts";
import { browserTest, expectAccessible, start, startFoundry } from "../support/index.ts";

browserTest(
  "the shell fits the role, keeps language and colours, and recovers from a restart by itself",
  async ({ open }) => {
    const foundry = await startFoundry("empty");
    await seedSmallFoundry(foundry.plant);
    const page = await open(foundry, "service", { expectedErrors: /WebSocket|ERR_|status of (404|503)/ });

    await page.waitForURL(/\/lookup$/);
    const linksOf = (name) => page.getByRole("navigation", { name }).getByRole("link").allInnerTexts();
    await expect.poll(() => linksOf("Delivery dates")).toEqual(["Order lookup", "Promise a date"]);
    expect(await linksOf("Main navigation")).toEqual(["Delivery dates", "Orders"]);
    await page.goto("/weights");
    await page.getByText("Your role cannot open this page").waitFor();
    await page.goto("/nowhere");
    await page.getByText("There is no such page").waitFor();
    await expectAccessible(page);

    await page.getByRole("button", { name: "Colors" }).click();
    await page.getByRole("menuitem", { name: "Dark" }).click();
    await page.getByRole("button", { name: "Language" }).click();
    await page.getByRole("menuitem", { name: "简体中文" }).click();
    await page.getByText("页面不存在").waitFor();
    await page.goto("/orders");
    await page.getByRole("button", { name: "SO-1" }).waitFor();
    expect(await page.title()).toBe("订单行 · Heatplan");
    expect(await page.evaluate("getComputedStyle(document.body).backgroundColor")).toBe("rgb(15, 18, 22)");

    await foundry.server.stop("SIGKILL");
    const banner = page.getByText("已离线");
    await banner.waitFor();
    expect(await page.locator("tbody tr").count()).toBe(3);
    const line = { id: "SO-4", customer: "ACME", casting: "VALVE", orderedPieces: 1, dueDate: "2026-03-09" };
    await createOrderLine(foundry.plant, SYSTEM, line);
    await start(["serve", "--port", new URL(foundry.url).port], { env: foundry.env });

    await page.getByRole("button", { name: "SO-4" }).waitFor();
    await banner.waitFor({ state: "detached" });
  },
);
