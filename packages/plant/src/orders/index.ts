export { obstacleOf } from "../book/lines.ts";
export {
  createOrderLine,
  overrideOrderLinePriority,
  setOrderLineStatus,
  updateOrderLine,
} from "./edit-lines.ts";
export { LINE_SORTS, LINE_VIEWS } from "./line-query.ts";
export {
  findOrderLine,
  listOrderLines,
  prioritiesOfLines,
  summarizeBook,
  type BookSummary,
} from "./list-lines.ts";
