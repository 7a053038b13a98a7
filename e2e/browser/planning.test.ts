import { expect } from "vitest";
import { families, familyGrades, furnaces } from "../../packages/db/src/index.ts";
import { draftOf, draftOfDays, heatOf } from "../../packages/plant/test/support/drafts.ts";
import { seedSmallFoundry, write } from "../../packages/plant/test/support/test-plant.ts";
import { browserTest, choose, expectAccessible, startFoundry, workEveryDay } from "../support/index.ts";

const SHEET = `order,customer,credit,casting,grade,poured_kg,quantity,molds_per_day,due_date,flask
A-1,North,A,GATE,WCB,240,4,4,2030-01-10,M
A-2,North,A,VOLUTE,CF8M,300,3,3,2030-01-12,M
A-3,South,C,BASE,HT250,950,1,1,2030-01-20,L
`;

/** The families of the heats that reach this window over its socket, in the order of their arrival. */
function heatsOnSocket(page) {
  const arrived = [];
  page.on("websocket", (socket) =>
    socket.on("framereceived", ({ payload }) => {
      const event = JSON.parse(payload).payload?.data?.planRunEvents;
      if (event?.__typename === "HeatFixed") arrived.push(event.heat.family);
    }),
  );
  return arrived;
}

const heatOfFamily = (page, family) =>
  page.getByRole("listitem", { name: /^Heat \d/ }).filter({ has: page.getByText(family, { exact: true }) });
const button = (scope, name) => scope.getByRole("button", { name, exact: typeof name === "string" });

browserTest(
  "a planner signs in, uploads a sheet and plans, and two browsers see each heat arrive",
  async ({ open }) => {
    const foundry = await startFoundry("empty");
    await workEveryDay(foundry.plant);
    await write(foundry.plant, async (tx) => {
      const grades = [
        ["CS", "WCB"],
        ["SS", "CF8M"],
        ["GI", "HT250"],
      ];
      await tx.insert(families).values(grades.map(([code]) => ({ code, capacityKg: 1000 })));
      await tx.insert(familyGrades).values(grades.map(([family, grade]) => ({ family, grade })));
      await tx.insert(furnaces).values({ code: "IF1", capacityKg: 1000, heatsPerDay: 3 });
    });
    const page = await open(foundry, "nobody", { path: "/sign-in?next=/import" });
    await page.locator("[name=username]").fill("planner");
    await page
      .locator("[name=password]")
      .fill(foundry.signIns.find(({ role }) => role === "planner").password);
    await page.keyboard.press("Enter");
    await page
      .locator("input[type=file]")
      .setInputFiles({ name: "orders.csv", mimeType: "text/csv", buffer: Buffer.from(SHEET) });
    await button(page, "Import").click();
    await page.getByText("orders.csv is imported").waitFor();

    const colleague = await open(foundry, "manager", { path: "/account" });
    const arrivals = [page, colleague].map(heatsOnSocket);
    for (const window of [page, colleague]) {
      await window.goto("/plan");
      await window.getByText("Press Plan, and the heats appear here").waitFor();
      await expectAccessible(window);
    }
    await button(page, "Plan").click();

    for (const window of [page, colleague]) {
      await window.getByText("Best possible", { exact: true }).waitFor();
      expect(await heatOfFamily(window, "CS").innerText()).toMatch(/960\.0[^]*96\.0%[^]*GATE × 4/);
    }
    expect(arrivals[0].toSorted()).toEqual(["CS", "GI", "SS"]);
    expect(arrivals[1]).toEqual(arrivals[0]);
    await expectAccessible(page);

    await button(page, "Plan").click();
    await colleague.getByText(/has made a newer plan/).waitFor();
    await button(colleague, "Open it").click();
    await colleague.getByRole("heading", { name: /Plan 2/ }).waitFor();
  },
);

browserTest(
  "plan, edit, pin, plan again, release, print, report scrap: the next plan holds the scrapped pieces",
  async ({ open }) => {
    const foundry = await startFoundry("empty");
    await seedSmallFoundry(foundry.plant);
    await workEveryDay(foundry.plant);
    const page = await open(foundry, "planner", { path: "/plan" });
    const dialog = page.getByRole("dialog");
    const [steel, stainless] = ["CS", "SS"].map((family) => heatOfFamily(page, family));
    await button(page, "Plan").click();

    await button(steel, /VALVE × 5/).click();
    await dialog.getByLabel("Pieces").fill("6");
    await button(dialog, "Save").click();
    await dialog.getByText(/1,200 kg.*1,000 kg/).waitFor();
    await expectAccessible(page);
    await dialog.getByLabel("Pieces").fill("4");
    await dialog.getByText(/1,200 kg/).waitFor({ state: "detached" });
    await button(dialog, "Save").click();
    await button(steel, /VALVE × 4/).waitFor();
    await choose(page, await stainless.getAttribute("aria-label"), "Pin this heat");
    await stainless.getByText("Pinned").waitFor();
    await page.getByRole("tab", { name: /Left out/ }).click();
    await choose(page, "SO-2", "Pin: this goes today");
    await dialog.getByLabel("Pieces to pin").fill("5");
    await button(dialog, "Pin").click();
    await dialog.getByText(/at most 4 pieces/).waitFor();
    await dialog.getByLabel("Pieces to pin").clear();
    await button(dialog, "Pin").click();
    await page.getByText("This draft is not complete").waitFor();
    await expectAccessible(page);

    await button(page, "Plan again").click();
    await page.getByText(/Your pins and exclusions cost 11\.\d\d%/).waitFor();
    await button(steel, /BRACKET × 4/).waitFor();
    await stainless.getByText("Pinned").waitFor();
    await button(page, "Release").click();
    await button(dialog, "Release").click();
    const heatNumber = (await stainless.getByRole("link").innerText()).match(/\d+/)[0];

    await page.getByRole("link", { name: "Pour sheets" }).click();
    await page.waitForURL("**/heats/print?date=*");
    await page.getByText(heatNumber).first().waitFor();
    const pages = (await page.pdf({ format: "A4" })).toString("latin1").match(/\/Type\s*\/Page\b/g);
    expect(pages, "a page for each heat, and the molding list").toHaveLength(3);

    await page.goto(`/heats/${heatNumber}`);
    await button(page, "Report counts").click();
    await dialog.getByLabel("Scrap pieces of SO-3").fill("2");
    await dialog.getByLabel("Good pieces of SO-3").fill("1");
    await button(dialog, "Report").click();
    await page.getByText(`Heat ${heatNumber} is reported`).waitFor();

    await page.goto("/plan");
    await button(page, "Plan").click();
    await button(stainless, /PUMP × 2/).waitFor();
  },
);

browserTest(
  "pieces move between heats by keyboard and by drag, drafts compare, and undo takes it back",
  async ({ open }) => {
    const foundry = await startFoundry("empty");
    await seedSmallFoundry(foundry.plant);
    await workEveryDay(foundry.plant);
    await draftOf(foundry.plant, [heatOf("CS", { "SO-1": 5 })]);
    const id = await draftOf(foundry.plant, [
      heatOf("CS", { "SO-1": 4, "SO-2": 4 }),
      heatOf("CS", { "SO-1": 1 }),
    ]);
    const page = await open(foundry, "planner", { path: `/plans/${id}` });
    const [first, second] = ["Heat 1", "Heat 2"].map((name) => page.getByRole("listitem", { name }));

    await button(first, /VALVE × 4/).press("Enter");
    await page.getByRole("dialog").getByLabel("Pieces").fill("2");
    for (const key of ["Tab", "ArrowDown", "Shift+Tab", "Enter"]) await page.keyboard.press(key);
    await button(second, /VALVE × 3/).waitFor();
    await page.getByRole("dialog").waitFor({ state: "detached" });

    await button(first, /BRACKET × 4/).hover();
    await page.mouse.down();
    const target = await second.boundingBox();
    await page.mouse.move(target.x + target.width / 2, target.y + target.height / 2, { steps: 8 });
    await expect
      .poll(() => second.getAttribute("class"), { message: "the heat lights up" })
      .toContain("bg-accent-soft");
    await page.mouse.up();
    await button(second, /BRACKET × 4/).waitFor();

    await page.goto("/plans/compare");
    expect(await page.getByRole("row", { name: /SO-2/ }).innerText()).toMatch(/Came in/);
    expect(await page.getByRole("row", { name: /Poured weight/ }).innerText()).toMatch(
      /1,000.kg\s+1,200.kg\s+\+200.kg/,
    );
    await expectAccessible(page);
    const days = [[heatOf("CS", { "SO-1": 5 })], [heatOf("SS", { "SO-3": 3 })]];
    await draftOfDays(foundry.plant, days);
    await page.reload();
    await page.getByText("These plans cover different days").waitFor();
    await page.getByText("SS", { exact: true }).waitFor();

    await page.goBack();
    await button(page, "Undo").click();
    await page.getByText("Undid moving SO-2 × 4 from heat 1 to heat 2.").waitFor();
    await button(first, /BRACKET × 4/).waitFor();
    await button(page, "Undo").click();

    const dialog = page.getByRole("dialog");
    await button(first, /VALVE × 4/).click();
    await dialog.getByLabel("Pieces").fill("2");
    await button(dialog, "Pin 3 pieces").click();
    await page.getByText("Pinned: 3 pieces").waitFor();

    await button(first, /BRACKET × 4/).click();
    await button(dialog, "Take out").click();
    await page.getByRole("tab", { name: /Left out/ }).click();
    await choose(page, "SO-2", "Add to a heat");
    await page.route("**/graphql", async (route) => {
      if (!route.request().postData().includes("PlanPiecesSet")) return route.fallback();
      await route.fetch();
      await route.fulfill({ body: "The answer was lost." });
    });
    await button(dialog, "Add").click();
    await dialog.waitFor({ state: "detached" });
    await page.getByRole("tab", { name: "Heats" }).click();
    await button(first, /BRACKET × 1/).waitFor();
  },
);

browserTest("two heats swap furnaces, unless one is too heavy for the other's", async ({ open }) => {
  const foundry = await startFoundry("empty");
  await seedSmallFoundry(foundry.plant);
  await workEveryDay(foundry.plant);
  await write(foundry.plant, (tx) =>
    tx.insert(furnaces).values({ code: "IF2", capacityKg: 700, heatsPerDay: 1 }),
  );
  const id = await draftOf(foundry.plant, [heatOf("CS", { "SO-1": 4 }), heatOf("SS", { "SO-3": 2 }, "IF2")]);
  const page = await open(foundry, "planner", { path: `/plans/${id}` });
  const dialog = page.getByRole("dialog");
  const [steel, stainless] = ["CS", "SS"].map((family) => heatOfFamily(page, family));
  const swap = async () => {
    await choose(page, await steel.getAttribute("aria-label"), "Swap furnaces");
    await dialog.getByText("This heat goes to IF2, and that one to IF1.").waitFor();
    await button(dialog, "Swap").click();
  };

  await swap();
  await dialog.getByText(/800 kg.*700 kg/).waitFor();
  await expectAccessible(page);
  await button(dialog, "Cancel").click();

  await button(steel, /VALVE × 4/).click();
  await dialog.getByLabel("Pieces").fill("3");
  await button(dialog, "Save").click();
  await button(steel, /VALVE × 3/).waitFor();
  await swap();
  await steel.getByText("IF2").waitFor();
  expect(await stainless.innerText()).toContain("IF1");
});
