export { listAudit, type LoggedChange } from "./list-audit.ts";
export { changesOf, type FieldChange } from "./wording.ts";
