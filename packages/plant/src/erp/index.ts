export type { PullResult } from "@heatplan/db";
export type { Connector, ConnectorSetting } from "@heatplan/intake/erp";
export type { ErpConnection } from "./connection.ts";
export * from "./connections.ts";
