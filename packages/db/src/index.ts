export { connect, type Connection, type Database, type Sql, type Transaction } from "./client.ts";
export { type EmbeddedServer, embeddedUrl, freePort, startEmbeddedServer } from "./embedded/server.ts";
export { migrate } from "./migrate.ts";
export * from "./tables/index.ts";
