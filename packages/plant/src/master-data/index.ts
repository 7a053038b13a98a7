export type { ElementLimit } from "@heatplan/db";
export { ELEMENTS } from "@heatplan/intake";
export { backlogsBy, type Backlog } from "./backlog.ts";
export { listCalendarDays, setCalendarDays } from "./calendar.ts";
export {
  CASTING_SORTS,
  createCasting,
  deleteCasting,
  findCasting,
  listCastings,
  updateCasting,
  type Casting,
} from "./castings.ts";
export {
  createCustomer,
  CUSTOMER_SORTS,
  deleteCustomer,
  listCustomers,
  updateCustomer,
  type Customer,
  customerNames,
} from "./customers.ts";
export { createFamily, deleteFamily, listFamilies, moveGrade, updateFamily } from "./families.ts";
export { createFlask, deleteFlask, listFlasks, updateFlask } from "./flasks.ts";
export { createFurnaceChange, deleteFurnaceChange } from "./furnace-changes.ts";
export { createFurnace, deleteFurnace, listFurnaces, updateFurnace } from "./furnaces.ts";
export { listGrades, setGradeLimits, windowsOf, type Grade, type Melt } from "./grade-limits.ts";
export type { MeltWindow, WindowLimit } from "./melt-window.ts";
export { mergeFamilies, suggestMerges, type MergeSuggestion } from "./merge-families.ts";
export { listLooseGrades, type LooseGrade } from "./grades.ts";
export type { SortRequest } from "./listing.ts";
export { updatePlant } from "./plant-settings.ts";
export { mergeCustomers } from "./merge-customers.ts";
export { listStock, type StockItem, switchStock, typeStockCount } from "./stock.ts";
export { readFamilyColors } from "./family-colors.ts";
export { bindingFamilyLimits, heaviestHeatKg, type SizedHeat } from "./family-limits.ts";
