export { isReachable, whyUnreachable } from "./client.ts";
export { connect, type Connection, type Database, type Sql, type Transaction } from "./client.ts";
export { type EmbeddedServer, embeddedUrl, freePort, startEmbeddedServer } from "./embedded/server.ts";
export { migrate } from "./migrate.ts";
export { isOutage } from "./outage.ts";
export * from "./tables/index.ts";
export { openBackup } from "./backup/format.ts";
export { restoreBackup } from "./backup/restore-backup.ts";
export { holdsPlant, writeBackup } from "./backup/write-backup.ts";
