import { auditLog, orderLines } from "@heatplan/db";
import { eq } from "drizzle-orm";
import { expect, test } from "vitest";
import { fields } from "../../src/core/fields.ts";
import { importSheet, readSettings, requireUpload, upsertRecords } from "../../src/index.ts";
import { manager, planner, refusalOf, seedSmallFoundry, testPlant, write } from "../support/test-plant.ts";
import { imported, lineCount, linesById, tally, uploaded } from "./support.ts";

const HEADERS = "order,customer,casting,quantity,due date";

async function smallFoundry() {
  const plant = await testPlant();
  await seedSmallFoundry(plant);
  return plant;
}

function setLine(plant, id, values) {
  return write(plant, (tx) => tx.update(orderLines).set(values).where(eq(orderLines.id, id)));
}

const notices = (report) => report.notices.map((notice) => notice.en);

test("a preview changes nothing, the import does what it showed, and a second import leaves no trace", async () => {
  const plant = await smallFoundry();
  const sheet = await uploaded(
    plant,
    `${HEADERS},grade,poured kg,molds per day,flask
SO-1,ACME,VALVE,8,2026-03-05,,,,
so-2,bolt,bracket,6,2026-03-20,wcb,,,
SO-9,NEWCO,ROTOR,2,2026-04-01,cf8,75.5,3,m + L:2`,
  );

  const { report } = await sheet.preview();
  expect(tally(report)).toEqual({ added: 1, changed: 1, unchanged: 1 });
  expect(report.related.map(({ kind, key }) => `${kind} ${key}`)).toEqual([
    "castings ROTOR",
    "customers NEWCO",
    "flasks L",
  ]);
  expect(await lineCount(plant)).toBe(3);

  expect(tally(await sheet.commit())).toEqual(tally(report));
  const lines = await linesById(plant);
  expect(lines["SO-2"]).toMatchObject({ orderedPieces: 6, customer: "BOLT", ownGrade: null, version: 2 });
  expect(lines["SO-9"]).toMatchObject({
    family: "SS",
    pouredKg: 75.5,
    flasks: [
      { flask: "M", count: 1 },
      { flask: "L", count: 2 },
    ],
  });

  const traces = async () => [
    (await readSettings(plant)).revision,
    await plant.db.$count(auditLog),
    await linesById(plant),
  ];
  const before = await traces();
  expect(tally(await sheet.commit())).toEqual({ unchanged: 3 });
  expect(await traces()).toEqual(before);
});

test("one bad row refuses the whole file, unless skipping is chosen", async () => {
  const plant = await smallFoundry();
  const sheet = await uploaded(plant, `${HEADERS}\nA,ACME,VALVE,2,2026-03-09\nB,NEWCO,ROTOR,two,2026-03-09`);

  expect(await refusalOf(sheet.commit())).toEqual([
    { code: "INVALID", message: 'Row 3, column D (quantity): "two" is not a number. Write digits only.' },
  ]);
  expect(await lineCount(plant)).toBe(3);

  const report = await sheet.commit({ skipErrors: true });
  expect([tally(report), report.related]).toEqual([{ added: 1, skipped: 1 }, []]);
});

test("a line for an unknown casting is kept, and a sheet of castings completes it", async () => {
  const plant = await smallFoundry();
  const report = await imported(plant, "order,casting,quantity,due date\nA,ROTOR,2,2026-03-09");
  expect(notices(report)).toEqual([expect.stringMatching(/needs casting data.*"ROTOR"/)]);
  expect((await linesById(plant)).A).toMatchObject({ openPieces: 2, grade: null, pouredKg: null });

  await imported(plant, "code,grade,net kg,yield,molds per day\nrotor,WCB,53,53%,4", { kind: "castings" });
  expect((await linesById(plant)).A).toMatchObject({ family: "CS", pouredKg: 100, pouredEstimated: true });
});

test("a row's own grade and weight do not change the casting's other lines", async () => {
  const plant = await smallFoundry();
  const text = `${HEADERS},grade,poured kg\nA,ACME,VALVE,2,2026-03-09,CF8,210`;
  await imported(plant, text);

  const lines = await linesById(plant);
  expect([lines.A, lines["SO-1"]]).toMatchObject([
    { grade: "CF8", pouredKg: 210 },
    { grade: "WCB", pouredKg: 200 },
  ]);
  expect(tally(await imported(plant, text))).toEqual({ unchanged: 1 });
});

test("lines without numbers keep their ids when the order's first line leaves the file", async () => {
  const plant = await testPlant();
  const [first, second, third] = ["VALVE,2,2026-03-09", "VALVE,3,2026-04-09", "PUMP,1,2026-04-09"].map(
    (rest) => `X,ACME,${rest}`,
  );
  await imported(plant, [HEADERS, first, second, third].join("\n"));

  const report = await imported(plant, [HEADERS, third, second].join("\n"), { wholeBook: true });
  expect(tally(report)).toEqual({ unchanged: 2, closed: 1 });
  expect(report.entries.closed[0].key).toBe("X");
});

test("the whole order book closes missing lines, flags released pieces, and reopens a line that returns", async () => {
  const plant = await smallFoundry();
  await setLine(plant, "SO-3", { releasedPieces: 2 });
  const report = await imported(plant, `${HEADERS}\nSO-1,ACME,VALVE,8,2026-03-05`, { wholeBook: true });
  expect(report.entries.closed.map(({ key }) => key)).toEqual(["SO-3", "SO-2"]);
  expect(notices(report)).toEqual([expect.stringMatching(/released heats.*: "SO-3"\.$/)]);

  await imported(plant, `${HEADERS}\nSO-2,BOLT,BRACKET,4,2026-03-20`);
  expect(Object.values(await linesById(plant)).map(({ status }) => status)).toEqual([
    "active",
    "active",
    "closed",
  ]);
});

test("a status that is not open closes its line, adds none, and is undone by one that is", async () => {
  const plant = await smallFoundry();
  const sheet = await uploaded(
    plant,
    `${HEADERS},status
SO-1,ACME,VALVE,8,2026-03-05,Cancelled
SO-2,BOLT,BRACKET,4,,Closed
OLD,GONE,ROTOR,2,2025-01-01,Completed`,
  );
  const report = await sheet.commit();
  expect([tally(report), report.related]).toEqual([{ closed: 2 }, []]);
  expect(tally(await sheet.commit())).toEqual({});

  await imported(plant, `${HEADERS},status\nSO-1,ACME,VALVE,8,2026-03-05,Open`);
  expect(Object.values(await linesById(plant)).map(({ status }) => status)).toEqual([
    "active",
    "closed",
    "active",
  ]);
});

test("an ERPNext export of an amended order moves the cancelled order's lines to it", async () => {
  const plant = await testPlant();
  const headers =
    "ID,Status,Amended From,ID (Items),Item Code (Items),Quantity (Items),Delivery Date (Items)";
  const first = (status) => `S,${status},,1,VALVE,10,2026-03-09\n,,,2,PUMP,2,2026-03-09`;
  await imported(plant, `${headers}\n${first("To Deliver")}`);
  await setLine(plant, "S-1", { goodPieces: 4 });

  const amended = `${headers}\n${first("Cancelled")}\nS-1,To Deliver,S,3,VALVE,12,2026-04-09`;
  expect(tally(await imported(plant, amended))).toEqual({ changed: 1, closed: 1 });
  expect((await linesById(plant))["S-1"]).toMatchObject({ orderNumber: "S-1", openPieces: 8 });
  expect(tally(await imported(plant, amended))).toEqual({ unchanged: 1 });
});

test("no line is closed for a skipped row, for an empty file, or without having been shown", async () => {
  const plant = await smallFoundry();
  const withError = await uploaded(
    plant,
    `${HEADERS}\nSO-1,ACME,VALVE,8,2026-03-05\nSO-2,BOLT,BRACKET,4,soon`,
    { wholeBook: true },
  );
  const { report } = await withError.preview();
  expect(report.entries.closed.map(({ key }) => key)).toEqual(["SO-3"]);

  expect(tally(await imported(plant, HEADERS, { wholeBook: true }))).toEqual({});

  await imported(plant, `${HEADERS}\nLATE,ACME,VALVE,1,2026-03-05`);
  const confirmation = { skipErrors: true, closingDigest: report.closingDigest };
  expect(await refusalOf(withError.commit(confirmation))).toMatchObject([{ code: "OUTDATED" }]);
});

test("a planner's sheet grades a new customer, and says that it leaves an existing one's grade", async () => {
  const plant = await smallFoundry();
  const text = `${HEADERS},credit,priority override\nA,BOLT,VALVE,1,2026-03-09,a,0.9\nB,NEWCO,VALVE,1,2026-03-09,b,`;

  expect(notices(await imported(plant, text))).toEqual([
    expect.stringMatching(/^Only a manager may change a credit grade.*"BOLT"/),
    expect.stringMatching(/^Only a manager may override a priority.*"A"/),
  ]);
  expect(await linesById(plant)).toMatchObject({
    A: { credit: "D", priorityOverride: null },
    B: { credit: "B" },
  });

  expect(notices(await imported(plant, text, { actor: manager }))).toEqual([]);
  expect((await linesById(plant)).A).toMatchObject({ credit: "A", priorityOverride: 0.9 });
});

test("a piece that was poured here and is later delivered is deducted once", async () => {
  const plant = await smallFoundry();
  const send = async (delivered) => {
    const row = { order: "E", line: "1", casting: "VALVE", quantity: 10, delivered, dueDate: "2026-03-09" };
    await upsertRecords(plant, planner, "orderLines", { source: "erp", rows: [row] });
    return (await linesById(plant))["E-1"].openPieces;
  };

  expect(await send(2)).toBe(8);
  await setLine(plant, "E-1", { goodPieces: 3, releasedPieces: 1 });
  expect([await send(2), await send(5), await send(6), await send(7)]).toEqual([4, 4, 4, 3]);
});

test("a sheet that gives only open quantities deducts delivered pieces once too", async () => {
  const plant = await smallFoundry();
  await setLine(plant, "SO-1", { goodPieces: 3 });
  await imported(plant, "order,casting,open qty,due date\nSO-1,VALVE,5,2026-03-05");
  expect((await linesById(plant))["SO-1"]).toMatchObject({
    orderedPieces: 8,
    openPieces: 5,
    customer: "ACME",
  });
});

test("a held line stays held, and a poured line keeps its casting", async () => {
  const plant = await smallFoundry();
  await setLine(plant, "SO-1", { status: "held" });
  await setLine(plant, "SO-2", { id: "SO-2-1", lineKey: "SO-2-1", goodPieces: 1 });
  const sheet = await uploaded(
    plant,
    `${HEADERS},line\nSO-1,ACME,VALVE,9,2026-03-05,\nSO-2,BOLT,PUMP,4,2026-03-20,1`,
  );

  const report = await sheet.commit({ skipErrors: true });
  expect(report.errors).toMatchObject([{ row: 3, column: "C", value: "PUMP" }]);
  expect((await linesById(plant))["SO-1"]).toMatchObject({ status: "held", orderedPieces: 9 });
});

test("a sheet takes the codes that a form takes, and its longest line id can be named again", async () => {
  const plant = await testPlant();
  const [longest, tooLong] = ["铸".repeat(200), "x".repeat(201)];
  const rows = [longest, tooLong].map((code) => `${code},${code},${code},1,2026-03-09,${code}`);
  const sheet = await uploaded(plant, [`${HEADERS},line`, ...rows].join("\n"));
  expect(tally(await sheet.commit({ skipErrors: true }))).toEqual({ added: 1, skipped: 1 });

  const [id] = Object.keys(await linesById(plant));
  expect([longest, tooLong].map((code) => fields.code.safeParse(code).success)).toEqual([true, false]);
  expect(fields.lineId.parse(id)).toBe(`${longest}-${longest}`);
});

test("the mapping and the answers are remembered for the next sheet with the same headers", async () => {
  const plant = await smallFoundry();
  const headers = "Ref;Thing;Qty;Due";
  const first = await uploaded(plant, `${headers}\nA;VALVE;1;03/04/2026`);
  expect(await first.preview()).toMatchObject({
    report: null,
    missing: [{ field: "order" }, { field: "casting" }],
    questions: [{ topic: "dateOrder" }],
  });
  const columns = [
    { column: 0, field: "order" },
    { column: 1, field: "casting" },
  ];
  await first.commit({}, { columns, dateOrder: "mdy" });

  const second = await uploaded(plant, `${headers}\nB;VALVE;1;05/06/2026`);
  expect(await second.preview({ forgetLayout: true })).toMatchObject({ isRemembered: false, report: null });
  await second.commit();
  expect((await linesById(plant)).B.dueDate).toBe("2026-05-06");
});

test("an upload is its uploader's alone, and an unreadable one is refused with the reason", async () => {
  const plant = await testPlant();
  const sheet = await uploaded(plant, "%PDF-1.7");
  expect(await refusalOf(sheet.preview())).toMatchObject([
    { field: "upload", message: expect.stringContaining("not a CSV") },
  ]);
  const request = { upload: sheet.upload, kind: "orderLines" };
  expect(await refusalOf(importSheet(plant, manager, request, {}))).toMatchObject([{ code: "NOT_FOUND" }]);
});

test("thousands of lines arrive whole, once, when two imports race", async () => {
  const plant = await testPlant();
  const rows = Array.from({ length: 4500 }, (_, n) => `SO-${n},C${n % 50},PART-${n % 3000},1,2026-03-09`);
  const sheet = await uploaded(plant, [HEADERS, ...rows].join("\n"));

  const reports = await Promise.all([sheet.commit(), sheet.commit()]);
  expect(reports.map(tally)).toEqual(expect.arrayContaining([{ added: 4500 }, { unchanged: 4500 }]));
  expect(await lineCount(plant)).toBe(4500);
  expect((await requireUpload(plant, planner, sheet.upload)).percentDone).toBe(100);
});
