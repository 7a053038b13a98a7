export * from "./writers/table.ts";
export * from "./writers/write-csv.ts";
export * from "./writers/write-xlsx.ts";
