import { figure } from "@heatplan/common";
import { openBackup, restoreBackup } from "@heatplan/db";
import type { Command } from "commander";
import { join } from "node:path";
import { withCleanup } from "../site/cleanup.ts";
import { dataDirOption, type DataDirOptions } from "../site/data-dir-option.ts";
import { replaceSecret } from "../site/secret.ts";
import { Site } from "../site/site.ts";
import { inform, print } from "../terminal.ts";

interface RestoreOptions extends DataDirOptions {
  replace?: boolean;
}

export function define(command: Command): void {
  command
    .description(
      "Loads a backup into the data folder, or into the database in DATABASE_URL, wholly or not at all. " +
        "A backup from an older version is brought up to this one. Stop servers and workers first.",
    )
    .argument("<file>", "a file that `heatplan backup` wrote")
    .option("--replace", "throw away the plant that is there")
    .addOption(dataDirOption())
    .action(restore);
}

function restore(file: string, { dataDir, replace }: RestoreOptions): Promise<void> {
  return withCleanup(async (defer) => {
    const site = new Site(dataDir, defer, "command");
    const backup = await openBackup(file);
    await site.claimFolder();
    const { tables, rows } = await restoreBackup(await site.startDatabase(), backup, { replace });
    const { createdAt, secret } = backup.header;
    if (secret) replaceSecret(dataDir, secret);

    print({
      en: `Restored ${figure(rows)} rows of ${tables} tables, as they stood at ${createdAt}.`,
      zh: `已恢复 ${tables} 张表，共 ${figure(rows)} 行，备份时间 ${createdAt}。`,
    });
    adviseOnSecret(site, secret);
  });
}

function adviseOnSecret({ dataDir, environment }: Site, restored: string | undefined): void {
  const file = join(dataDir, "secret");
  if (!restored && !environment.secret) {
    inform({
      en: "The backup holds no secret. Set HEATPLAN_SECRET as it was, or enter the ERP passwords again.",
      zh: "备份中不含密钥。请将 HEATPLAN_SECRET 设为原值，或重新输入 ERP 密码。",
    });
  } else if (restored && environment.secret && restored !== environment.secret) {
    inform({
      en: `The backup's secret is now in ${file}. Set HEATPLAN_SECRET to it, or enter the ERP passwords again.`,
      zh: `备份中的密钥已写入 ${file}。请将 HEATPLAN_SECRET 设为该值，或重新输入 ERP 密码。`,
    });
  }
}
