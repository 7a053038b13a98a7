/** An entry of its own, so that reading a file does not load the connectors. */
export { type Connector, type ConnectorSetting, ErpFailure } from "./connector.ts";
export { CONNECTORS } from "./connectors.ts";
export * from "./read-erp.ts";
