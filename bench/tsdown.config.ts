import { defineConfig } from "tsdown";

// Bundled as the product is: run from source, the solver's closures would be wrapped and slower.
export default defineConfig({
  entry: ["main.ts", "runner.ts", "schedule/main.ts"],
  platform: "node",
  fixedExtension: false,
  dts: false,
  deps: { neverBundle: ["commander", "highs", "zod"] },
});
