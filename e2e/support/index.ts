export { browserTest, choose, expectAccessible } from "./browser.ts";
export { workEveryDay } from "./clock.ts";
export { createSite, start, startFoundry, temporaryFolder } from "./foundry.ts";
export { heatplan } from "./heatplan-process.ts";
export { settle } from "./visit.ts";
