export {
  findPromiseCustomers,
  listPromises,
  PROMISE_STATUSES,
  promisesByLineId,
  type HeldPromise,
} from "./held-promises.ts";
export { cancelPromise, holdPromise } from "./hold.ts";
export { promiseCasting, type PromisedDate, type SoonerDate } from "./quote.ts";
export { isHoldLine } from "../book/holds.ts";
