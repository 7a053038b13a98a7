import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { installedPath } from "@heatplan/common/node";
import { createApiKey, reportHeat, SYSTEM } from "@heatplan/plant";
import { expect, test } from "vitest";
import { counts, release } from "../../../../packages/plant/test/support/release.ts";
import { clientOf } from "../support/clients.ts";
import { seedSmallFoundry, serveApi, testApi, TODAY } from "../support/test-api.ts";

const PREVIEW = `query ($input: ImportInput!) {
  importPreview(input: $input) {
    errorsPath
    layout { notes }
    report { added changed skipped entries(outcome: CHANGED) { nodes { key values { field before after } } } }
  }
}`;

const COMMIT = `mutation ($input: ImportInput!) {
  importCommit(input: $input, skipErrors: true) { report { added changed } errors { message } }
}`;

test("a sheet is uploaded to one server, previewed and imported on another, and its errors download as text", async () => {
  const { plant, url } = await testApi();
  await seedSmallFoundry(plant);
  const { secret } = await createApiKey(plant, SYSTEM, { name: "Planner", role: "planner" });
  const [first, second] = [url, await serveApi(plant)].map((address) =>
    clientOf(address, { authorization: `Bearer ${secret}` }),
  );

  const body =
    "Order;Casting;Qty;Due\nSO-1;VALVE;9;05.03.2026\nA;VALVE;1;20.03.2026\nB;VALVE;=1+1;20.03.2026";
  const { id } = await (await first.fetch("/uploads/sheets?fileName=a.csv", { method: "POST", body })).json();
  const input = { upload: id };

  const { importPreview } = await second.query(PREVIEW, { input });
  expect(importPreview).toMatchObject({
    layout: { notes: ["dates day first"] },
    report: { added: 1, changed: 1, skipped: 1 },
  });
  expect(importPreview.report.entries.nodes).toEqual([
    { key: "SO-1", values: [{ field: "orderedPieces", before: "8", after: "9" }] },
  ]);

  const errors = await first.with({ "accept-language": "zh" }).fetch(importPreview.errorsPath);
  expect((await errors.text()).split("\r\n")[1]).toBe(`4,C,Qty,'=1+1,"""=1+1"" 不是数字。请只填写数字。"`);
  expect(await second.query(COMMIT, { input })).toEqual({
    importCommit: { report: { added: 1, changed: 1 }, errors: [] },
  });

  const template = await first.fetch("/downloads/templates/flasks.csv");
  expect(await template.text()).toMatch(/^Flask,Flask name,Stock,Hold days\r\n/);
});

test("the ERP guide's example sends orders, can be repeated, and reads each release and report once", async () => {
  const { plant, url } = await testApi();
  await seedSmallFoundry(plant);
  const { secret } = await createApiKey(plant, SYSTEM, { name: "ERP", role: "planner" });
  const sync = async (...args) => {
    const env = { HEATPLAN_URL: url, HEATPLAN_KEY: secret };
    const { stdout } = await promisify(execFile)(
      process.execPath,
      [installedPath("examples/erp-sync.mjs"), ...args],
      { env },
    );
    return stdout.trim().split("\n");
  };
  expect((await sync())[0]).toBe("added 1, changed 0, closed 0");

  const [heat] = await release(plant, TODAY, [{ "4711-10": 2 }]);
  await reportHeat(plant, SYSTEM, counts(heat));
  const output = await sync();
  expect(output.slice(0, -1)).toEqual([
    "added 0, changed 0, closed 0",
    `heat ${heat.number} RELEASED: line 4711-10, 2 planned, 0 more good`,
    `heat ${heat.number} REPORTED: line 4711-10, 2 planned, 2 more good`,
  ]);
  expect(await sync(output.at(-1).replace("cursor ", ""))).toEqual([output[0], output.at(-1)]);
});
