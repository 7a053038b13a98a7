export * from "./failure.ts";
export * from "./installation.ts";
