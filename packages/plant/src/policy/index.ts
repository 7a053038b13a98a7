export { listPolicyChanges, updatePolicy, type Policy, type PolicyChange } from "./policy.ts";
export { previewRanking, type RankedLine, type RankingPreview } from "./ranking-preview.ts";
