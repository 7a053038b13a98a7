import { Failure } from "@heatplan/common/node";
import { spawnSync } from "node:child_process";
import { lchownSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";

export interface Account {
  uid: number;
  gid: number;
}

/** PostgreSQL refuses to run as root, so the folder's owner runs it, or else a system account. */
export function takeOverFolder(folder: string): Account {
  const owner = statSync(folder);
  if (owner.uid !== 0) return { uid: owner.uid, gid: owner.gid };
  const account = accountNamed("postgres") ?? accountNamed("nobody");
  if (!account) {
    throw new Failure({
      en: 'PostgreSQL cannot run as root. Add a user named "postgres", or start Heatplan as an ordinary user.',
      zh: 'PostgreSQL 不能以 root 身份运行。请添加名为 "postgres" 的用户，或以普通用户身份启动 Heatplan。',
    });
  }
  // The folder itself comes last, so that an interrupted hand-over is done again.
  for (const entry of [...readdirSync(folder, { recursive: true, encoding: "utf8" }), "."]) {
    lchownSync(join(folder, entry), account.uid, account.gid);
  }
  return account;
}

function accountNamed(name: string): Account | undefined {
  const [uid, gid] = ["-u", "-g"].map((flag) =>
    Number.parseInt(String(spawnSync("id", [flag, name]).stdout)),
  );
  return uid && gid ? { uid, gid } : undefined;
}
