export { useIsOffline } from "./connection.ts";
export { refusalIn, type UserError } from "./failure.ts";
export { refreshLiveQueries, type Topic } from "./live.ts";
export { type Permission, usePlant, useViewer, type Viewer } from "./session.ts";
export { type Action, type Outcome, useAction } from "./use-action.ts";
export { type LiveQuery, useFetch, useLiveQuery } from "./use-live-query.ts";
