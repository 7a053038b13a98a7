/** What a connector is. To add one, write a file beside this one and list it in connectors.ts. */
import type { Text } from "@heatplan/common";
import type { z } from "zod";
import type { PlainRecord } from "../records/check-rows.ts";

/** Something that the admin types in. The dashboard builds its form from these. */
export interface ConnectorSetting {
  name: string;
  label: Text;
  hint?: Text;
  /** Stored encrypted, and never shown again. */
  isSecret?: boolean;
  isOptional?: boolean;
}

export interface ErpRequest<Reply> {
  /** Below the connection's address, with its query string. */
  path: string;
  headers?: Record<string, string>;
  /** Sent as JSON by POST; without it, the request is a GET. It must be safe to send twice. */
  body?: unknown;
  reply: z.ZodType<Reply>;
}

export interface ErpSession {
  /** "" for an optional setting that was left empty. */
  setting: (name: string) => string;
  /** The plant's, for an ERP that gives instants in place of dates. */
  timeZone: string;
  /** With a time-out and retries. Throws `ErpFailure`. */
  send: <Reply>(request: ErpRequest<Reply>) => Promise<Reply>;
}

export interface ErpLine {
  /** The line's lasting id in the ERP. */
  key: string;
  /** Needs `order`, `line`, `casting`, `quantity` and `dueDate`. */
  record: PlainRecord;
}

export interface Connector {
  id: string;
  label: Text;
  settings: readonly ConnectorSetting[];
  /** Proves that the address and the credentials work, and that order lines may be read. */
  test: (session: ErpSession) => Promise<void>;
  /** Every open sales order line. It throws rather than leave one out, because missing lines are closed. */
  openLines: (session: ErpSession) => AsyncIterable<ErpLine>;
}

/** The ERP could not be read. The text says why, and what to do. */
export class ErpFailure extends Error {
  override readonly name = "ErpFailure";

  constructor(readonly text: Text) {
    super(text.en);
  }
}
