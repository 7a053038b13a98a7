export * from "./plan/plan.ts";
export * from "./problem/problem.ts";
export type * from "./solve-options.ts";
