import { build } from "../../scripts/workspace/steps.js";
import { CHROMIUM } from "./chromium.ts";

const NO_CHROMIUM = "Chromium was not found. Install it, or name it in HEATPLAN_CHROMIUM.";

/** End-to-end tests run the product as it ships, so it is built first, unless it is up to date. */
export default function setup(): () => void {
  if (!CHROMIUM && process.env.CI) throw new Error(NO_CHROMIUM);
  build();
  return () => {
    const rule = "!".repeat(NO_CHROMIUM.length);
    if (!CHROMIUM) console.error(`\n${rule}\nTHE BROWSER TESTS WERE SKIPPED.\n${NO_CHROMIUM}\n${rule}\n`);
  };
}
