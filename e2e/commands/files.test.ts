import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, it } from "vitest";
import { installedPath } from "../../packages/common/src/node/index.ts";
import { workbook } from "../../packages/intake/test/support/sheets.ts";
import { generateBook } from "../../packages/solver/src/index.ts";
import { HeatplanProcess } from "../support/heatplan-process.ts";
import { createSite, heatplan, temporaryFolder } from "../support/index.ts";

const [SHEET, PLANT, PROBLEM] = ["orders.csv", "plant.json", "problem.json"].map((name) =>
  installedPath("examples", name),
);

function fileWith(name, content) {
  const path = join(temporaryFolder(), name);
  writeFileSync(path, content);
  return path;
}

async function json(...args) {
  const { code, stdout, stderr } = await heatplan([...args, "--json"]);
  expect(code, stderr).toBe(0);
  return JSON.parse(stdout);
}

it.each(["optimize", "ibba"])(
  "checks what %s plans, and finds the rule that an edited plan breaks",
  async (method) => {
    const plan = await json("solve", PROBLEM, "--method", method);
    expect(plan.bound).toBeGreaterThanOrEqual(plan.objective);
    expect(await json("check", PROBLEM, fileWith("plan.json", JSON.stringify(plan)))).toMatchObject({
      valid: true,
      violations: [],
    });

    plan.heats[0].items[0].pieces = 99;
    const broken = await heatplan(["check", PROBLEM, fileWith("plan.json", JSON.stringify(plan))]);
    expect(broken).toMatchObject({
      code: 1,
      stdout: expect.stringMatching(/^Heat 1: .*\[heat-capacity\]$/m),
    });
  },
);

it("gives a sheet's plan whatever its form, and shows what it left out and why", async () => {
  const european = readFileSync(SHEET, "utf8")
    .replaceAll(",", ";")
    .replaceAll(".", ",")
    .replace(/(\d{4})-(\d\d)-(\d\d)/g, "$3.$2.$1")
    .replaceAll("ZG120Mn13", "zg120mn13");
  const saved = fileWith("orders.CSV", Buffer.from(`\ufeffOffene Aufträge\n\n${european}`, "utf16le"));
  expect(await json("solve", saved, "--plant", PLANT)).toEqual(await json("solve", SHEET, "--plant", PLANT));

  const { stdout, stderr } = await heatplan([
    "solve",
    SHEET,
    "--date",
    "2026-03-02",
    "--heats",
    "2",
    "--capacity-kg",
    "1000",
  ]);
  expect(stdout).toMatch(/^Heat 2: .* of 1,000 kg/m);
  expect(stdout).toMatch(/SO-5108-10 +2 +.*1,420 kg/);
  expect(stderr).toMatch(/heat 1: /);
});

it("keeps a problem file's exclusions under another plant, and names what it does not read or limit", async () => {
  const problem = JSON.parse(readFileSync(PROBLEM, "utf8"));
  problem.excluded = problem.orders.map((line) => line.id);
  Object.assign(problem.orders[0], { priorty: 1, flasks: { Huge: 1 } });
  const file = fileWith("problem.json", JSON.stringify(problem));
  const { stdout, stderr } = await heatplan(["solve", file, "--plant", PLANT, "--json"]);
  expect(JSON.parse(stdout).heats).toEqual([]);
  expect(stderr).toContain('Fields that were not read: "orders[].priorty".');
  expect(stderr).toContain('Flasks with no stock listed are unlimited: "Huge".');
});

it("joins an ERP's export to a list of castings", async () => {
  const orders = fileWith("orders.csv", "单据编号,物料编码,数量,交货日期\nA,vb-1,3,2026/3/9");
  expect(await heatplan(["solve", orders])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("--castings FILE"),
  });
  const castings = fileWith("castings.csv", "code,grade,poured (t),molds per day\nVB-1,WCB,0.5,2");
  expect(await json("solve", orders, "--castings", castings)).toMatchObject({
    pouredKg: 1000,
    heats: [{ family: "WCB", items: [{ order: "A", pieces: 2 }] }],
  });
});

it("takes the castings from another sheet of the workbook, and names the columns that it left out", async () => {
  const sheet = (name, ...rows) => ({ name, rows: rows.map((row) => row.split(",")) });
  const sheets = [
    sheet("Orders", "order,casting,qty,due,Mould box", "A,P,3,2026-03-09,M"),
    sheet("Parts", "casting,grade,Weight", "P,WCB,500"),
  ];
  const book = fileWith("book.xlsx", workbook({ sheets }));
  const args = ["solve", book, "--castings", book];
  expect(await heatplan(args)).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/columns left out: "Mould box"[^]*--castings-sheet Parts/),
  });
  const plan = await json(...args, "--castings-sheet", "Parts", "--castings-column", "pouredKg=Weight");
  expect(plan.pouredKg).toBe(1500);
});

it("schedules one entry for each day, which check accepts, and exports the model", async () => {
  const shop = [SHEET, "--plant", PLANT];
  const schedule = await json("schedule", ...shop, "--days", "7", "--goal", "on-time", "--work", "0.1");
  expect(schedule.days.map(({ date }) => date.slice(-2)).join()).toBe("02,03,04,05,06,07,08");
  expect(await json("check", ...shop, fileWith("days.json", JSON.stringify(schedule)))).toMatchObject({
    valid: true,
  });
  expect((await heatplan(["export-model", PROBLEM])).stdout).toMatch(/^Maximize$[^]*^End$/im);
});

it("exits with 2 and names the remedy for bad input", async () => {
  const ambiguous = fileWith("a.csv", 'order,casting,grade,poured kg,qty,due\nA,P,WCB,"1,375",1,03/04/2026');
  const cases = [
    [[ambiguous], /--date-order dmy +3 April 2026[^]*--decimal-mark comma/],
    [[join(temporaryFolder(), "none.json")], /no such file/],
    [
      [fileWith("p.json", readFileSync(PROBLEM, "utf8").replace("310", "-310"))],
      /orders\[0\]\.pouredKg .*-310/,
    ],
    [[SHEET, "--weights", "1,1,1"], /sum is 1/],
    [[SHEET, "--plant", PLANT, "--heats", "2"], /names its furnaces/],
  ];
  for (const [args, message] of cases) {
    expect(await heatplan(["solve", ...args])).toEqual({
      code: 2,
      stdout: "",
      stderr: expect.stringMatching(message),
    });
  }
  const answered = await json("solve", ambiguous, "--date-order", "dmy", "--decimal-mark", "comma");
  expect(answered.pouredKg).toBe(1.375);
});

it("prints the best plan so far on Ctrl-C, whole, though it is far larger than a pipe holds", async () => {
  const book = fileWith("book.json.gz", gzipSync(JSON.stringify(generateBook("plant", 1))));
  const run = new HeatplanProcess(["solve", book, "--method", "ibba", "--heats", "200", "--reasons"]);
  await expect.poll(() => run.stderr).toContain("heat 1:");
  expect(await run.stop("SIGINT")).toBe(0);
  expect(run.stderr).toContain("Stopping");
  expect(run.stdout.length).toBeGreaterThan(2 * 65_536);
  expect(run.stdout).toMatch(/^Heat 1: [^]*^Objective .*\n$/m);
});

it("imports a sheet once, and nothing of a sheet with an error", async () => {
  const { env } = await createSite();
  const run = (...args) => heatplan(["import", ...args], { env });
  const withError = fileWith("bad.csv", readFileSync(SHEET, "utf8").replace(",40,", ",forty,"));

  expect(await run(withError)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('Row 9, column H (Quantity): "forty"'),
  });
  expect((await run(SHEET, "--dry-run")).stdout).toContain("Added 12,");
  expect((await run(withError, "--skip-errors")).stdout).toBe(
    "Added 11, changed 0, unchanged 0, closed 0, skipped 1.\n",
  );
  expect(JSON.parse((await run(SHEET, "--whole-book", "--json")).stdout)).toMatchObject({
    added: 1,
    unchanged: 11,
    closed: 0,
  });
});
