// Times the built command's refusal of small files that would take all memory, under a heap of 512 MB.
import "./register-tsx.js";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const { heatplan } = await import("../e2e/support/heatplan-process.ts");
const { workbook } = await import("../packages/intake/test/support/sheets.ts");

const FAR_CELL = '<c r="IV1"><v>1</v></c>';
const eightSheets = (rows) => workbook({ sheets: [..."ABCDEFGH"].map((name) => ({ name, rows })) });
const shop = { planDate: "2030-01-07", families: [], furnaces: [], flasks: [] };
const FILES = {
  "one-far-cell.xlsx": eightSheets([[FAR_CELL], ...Array(198_999).fill(["1"])]),
  "far-column.xlsx": eightSheets(Array(199_000).fill([FAR_CELL])),
  "empty-orders.json": JSON.stringify({ ...shop, orders: Array(200_000).fill({}) }),
  "nested-arrays.json": "[".repeat(100_000) + "]".repeat(100_000),
};

const folder = mkdtempSync(join(tmpdir(), "heatplan-refusals-"));
for (const [name, content] of Object.entries(FILES)) {
  writeFileSync(join(folder, name), content);
  const began = performance.now();
  const env = { NODE_OPTIONS: "--max-old-space-size=512" };
  const { code, stderr } = await heatplan(["solve", name], { env, cwd: folder });
  const seconds = ((performance.now() - began) / 1000).toFixed(1);
  const message = stderr.trim().split("\n").slice(0, 2).join(" ");
  console.log(
    `${name}, ${Math.round(content.length / 1000)} kB: ${seconds} s, exit code ${code}. ${message}`,
  );
  if (code !== 2) process.exitCode = 1;
}
rmSync(folder, { recursive: true });
