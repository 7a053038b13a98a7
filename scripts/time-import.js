// Times an import through the built server, and the longest wait for another request's answer meanwhile.
// Usage: npm run time-import [-- LINES]
import "./register-tsx.js";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

const { clientOf } = await import("../apps/api/test/support/clients.ts");
const { heatplan, HeatplanProcess } = await import("../e2e/support/heatplan-process.ts");

const PREVIEW = "query ($upload: ID!) { importPreview(input: { upload: $upload }) { report { added } } }";
const COMMIT =
  "mutation ($upload: ID!) { importCommit(input: { upload: $upload }) { report { added unchanged } } }";

/** Every line has a casting of its own, which is the most that an import can have to write. */
function sheetOf(lines) {
  const rows = Array.from({ length: lines }, (_, n) => {
    const dueDate = `2030-0${1 + (n % 9)}-1${n % 10}`;
    return [
      `SO-${n}`,
      `C${n % 500}`,
      `PART-${n}`,
      `G${n % 150}`,
      10.5 + (n % 900),
      1 + (n % 12),
      3,
      dueDate,
      "M",
    ];
  });
  return ["order,customer,casting,grade,poured kg,quantity,molds per day,due date,flask", ...rows].join("\n");
}

async function timed(client, step, work) {
  const start = performance.now();
  let end;
  const result = work().finally(() => (end = performance.now()));
  let longestWait = 0;
  while (end === undefined) {
    const asked = performance.now();
    await client.query("{ plant { today } }");
    longestWait = Math.max(longestWait, performance.now() - asked);
    await sleep(20);
  }
  const seconds = ((end - start) / 1000).toFixed(1);
  console.log(
    `${step}: ${seconds} s, longest wait ${Math.round(longestWait)} ms`,
    JSON.stringify(await result),
  );
  return result;
}

const folder = mkdtempSync(join(tmpdir(), "heatplan-import-"));
const server = new HeatplanProcess(["serve", "--port", "0", "--data-dir", folder]);
try {
  await server.ready();
  const { stdout: key } = await heatplan(["key", "create", "--role", "planner", "--data-dir", folder]);
  const client = clientOf(server.url, { authorization: `Bearer ${key.trim()}` });
  const body = sheetOf(Number(process.argv[2] ?? 25_000));
  const send = async () => (await client.fetch("/uploads/sheets", { method: "POST", body })).json();

  const { id: upload } = await timed(client, "upload", send);
  await timed(client, "preview", () => client.query(PREVIEW, { upload }));
  await timed(client, "import", () => client.query(COMMIT, { upload }));
  await timed(client, "import again", () => client.query(COMMIT, { upload }));
} finally {
  await server.stop();
  rmSync(folder, { recursive: true, force: true });
}
