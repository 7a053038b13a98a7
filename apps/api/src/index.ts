export { schema } from "./schema.ts";
export type { OidcOptions } from "./access/providers.ts";
export { type Api, type ApiOptions, createApi } from "./transport/create-api.ts";
