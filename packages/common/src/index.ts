export * from "./calendar-date.ts";
export * from "./collections.ts";
export * from "./random.ts";
export * from "./text.ts";
