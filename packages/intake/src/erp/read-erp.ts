import { figure } from "@heatplan/common";
import { plainText } from "../cells/text.ts";
import { LIMITS } from "../limits.ts";
import { readRecords } from "../records/check-rows.ts";
import type { CheckedRows, OrderRow } from "../records/rows.ts";
import { type Connector, ErpFailure, type ErpLine, type ErpSession } from "./connector.ts";
import { type Channel, type Patience, PULL_PATIENCE, send, TEST_PATIENCE } from "./send.ts";

export interface ErpAccess {
  connector: Connector;
  url: string;
  /** Secret and other settings, by name. */
  settings: ReadonlyMap<string, string>;
  timeZone: string;
}

export interface PullOptions {
  stop?: AbortSignal;
  patience?: Patience;
}

/** @throws ErpFailure */
export function testErp(access: ErpAccess): Promise<void> {
  return access.connector.test(sessionOf(access, { url: access.url, patience: TEST_PATIENCE }));
}

/** All of the ERP's open lines, checked as a sheet's rows are, or nothing. @throws ErpFailure */
export async function pullErp(
  access: ErpAccess,
  { stop, patience = PULL_PATIENCE }: PullOptions = {},
): Promise<CheckedRows<OrderRow>> {
  const lines: ErpLine[] = [];
  for await (const line of access.connector.openLines(
    sessionOf(access, { url: access.url, patience, stop }),
  )) {
    if (lines.push(line) > LIMITS.rows) throw tooManyLines();
  }
  const { rows, errors } = readRecords(
    "orderLines",
    lines.map((line) => line.record),
  );
  return { rows: rows.map((row) => ({ ...row, key: plainText(lines[row.row - 1]?.key ?? row.id) })), errors };
}

function sessionOf({ settings, timeZone }: ErpAccess, channel: Channel): ErpSession {
  return { timeZone, setting: (name) => settings.get(name) ?? "", send: (request) => send(channel, request) };
}

function tooManyLines(): ErpFailure {
  const limit = figure(LIMITS.rows);
  return new ErpFailure({
    en: `The ERP has more than ${limit} open lines. Narrow the connection to the castings' group or category.`,
    zh: `ERP 中的未结订单行超过 ${limit} 行。请将连接限定为铸件所在的物料组或类别。`,
  });
}
