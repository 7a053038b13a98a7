import { quote } from "@heatplan/common";
import { BadInput } from "@heatplan/common/node";
import { createApiKey, listApiKeys, revokeApiKey, SYSTEM, type Role } from "@heatplan/plant";
import type { Command } from "commander";
import { roleOption } from "../site/role-option.ts";
import { dataDirOption, withPlant, type DataDirOptions } from "../site/with-plant.ts";
import { inform, print, printTable } from "../terminal.ts";

interface CreateOptions extends DataDirOptions {
  role: Role;
  name?: string;
}

export function define(command: Command): void {
  command.description("Creates, lists and revokes API keys, whether or not the server is running.");
  command
    .command("create")
    .description("print a new key, alone; it cannot be shown again. Send it as `Authorization: Bearer KEY`")
    .addOption(roleOption())
    .option("--name <name>", "what the key is for; the audit log names its changes by this")
    .addOption(dataDirOption())
    .action(create);
  command
    .command("list")
    .description("list the keys by their first characters")
    .addOption(dataDirOption())
    .action(list);
  command
    .command("revoke")
    .description("end a key for good")
    .argument("<key>", "the key, or its first characters as `key list` shows them")
    .addOption(dataDirOption())
    .action(revoke);
}

function create(options: CreateOptions): Promise<void> {
  const { role, name = `${role} key` } = options;
  return withPlant(options, async (plant) =>
    print((await createApiKey(plant, SYSTEM, { name, role })).secret),
  );
}

function list(options: DataDirOptions): Promise<void> {
  return withPlant(options, async (plant) => {
    const rows = (await listApiKeys(plant, SYSTEM)).map(({ prefix, role, revokedAt, lastUsedAt, name }) => {
      return [prefix, role, revokedAt ? "revoked" : "active", lastUsedAt?.toISOString() ?? "never", name];
    });
    printTable([["KEY", "ROLE", "STATUS", "LAST USED", "NAME"], ...rows]);
  });
}

function revoke(key: string, options: DataDirOptions): Promise<void> {
  return withPlant(options, async (plant) => {
    const apiKey = (await listApiKeys(plant, SYSTEM)).find(({ prefix }) => key.trim().startsWith(prefix));
    if (!apiKey) throw noSuchKey(key);
    await revokeApiKey(plant, SYSTEM, apiKey);
    inform({ en: `Revoked the key ${quote(apiKey.name)}.`, zh: `已吊销密钥 ${quote(apiKey.name)}。` });
  });
}

function noSuchKey(key: string): BadInput {
  // It may be another plant's key, so only its start is repeated.
  const start = quote(key.slice(0, 11));
  return new BadInput({
    en: `No key starts with ${start}. \`heatplan key list\` shows the keys.`,
    zh: `没有以 ${start} 开头的密钥。可用 \`heatplan key list\` 查看。`,
  });
}
