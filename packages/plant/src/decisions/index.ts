export { CHANGE_KINDS, type WhatIfChange } from "./changes.ts";
export { whatIfChoices, type WhatIfChoices } from "./choices.ts";
export type { Comparison } from "./comparison.ts";
export type { CustomerShift, Figures, Lateness } from "./figures.ts";
export { estimatePolicy, savePolicy, tryPolicy } from "./policy-outcome.ts";
export { listRemedies, type Remedies, type Remedy } from "./remedies.ts";
export { applyWhatIf, tryWhatIf, type WhatIf } from "./what-if.ts";
