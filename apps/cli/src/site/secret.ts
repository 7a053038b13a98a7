import { errorCode } from "@heatplan/common/node";
import { randomBytes } from "node:crypto";
import { existsSync, linkSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** The secret that signs sessions and seals ERP passwords, when the data folder has one. */
export function storedSecret(dataDir: string): string | undefined {
  const file = join(dataDir, "secret");
  return existsSync(file) ? readFileSync(file, "utf8").trim() : undefined;
}

/** Generates the folder's secret at first need. Programs that start at once all get the same one. */
export function ensureSecret(dataDir: string): string {
  const stored = storedSecret(dataDir);
  if (stored !== undefined) return stored;
  const draft = writeDraft(dataDir, randomBytes(32).toString("hex"));
  try {
    linkSync(draft, join(dataDir, "secret"));
  } catch (error) {
    if (errorCode(error) !== "EEXIST") throw error;
  } finally {
    rmSync(draft);
  }
  return ensureSecret(dataDir);
}

export function replaceSecret(dataDir: string, secret: string): void {
  renameSync(writeDraft(dataDir, secret), join(dataDir, "secret"));
}

function writeDraft(dataDir: string, secret: string): string {
  mkdirSync(dataDir, { recursive: true });
  const draft = join(dataDir, `secret.${process.pid}`);
  writeFileSync(draft, `${secret}\n`, { mode: 0o600, flush: true });
  return draft;
}
