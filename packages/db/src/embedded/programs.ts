/** Which PostgreSQL runs a cluster. The machine's own comes first, because it gets the system's security updates. */
import { quote } from "@heatplan/common";
import { BadInput, Failure } from "@heatplan/common/node";
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { delimiter, isAbsolute, join, resolve } from "node:path";
import type { Account } from "./account.ts";
import { packagedPrograms } from "./packaged.ts";

export interface Programs {
  folder: string;
  major: number;
}

const SETTING = "HEATPLAN_POSTGRES_BIN";
/** Debian and Ubuntu keep each major version's programs here, off the PATH. */
const DEBIAN_VERSIONS = "/usr/lib/postgresql";
/** From this version on, C.UTF-8 is built in. Before, it comes from the system, and only Linux is sure to have it. */
export const FIRST_WITH_OWN_LOCALE = 17;
const LEAST_MAJOR = process.platform === "linux" ? 15 : FIRST_WITH_OWN_LOCALE;

/** A cluster opens only with the major version that made it; a new one takes the first that is found. */
export function programsFor(cluster: string, account: Account | undefined): Programs {
  const versionFile = join(cluster, "PG_VERSION");
  const needed = existsSync(versionFile) ? Number(readFileSync(versionFile, "utf8")) : undefined;
  const chosen = process.env[SETTING]?.trim();
  for (const folder of candidates(chosen, account)) {
    if (!folder) continue;
    const major = majorIn(folder, account);
    if (needed ? major === needed : major >= LEAST_MAJOR) return { folder, major };
  }
  throw chosen ? wrongChoice(chosen, needed) : noneFound(needed);
}

function* candidates(chosen: string | undefined, account: Account | undefined): Iterable<string | undefined> {
  if (chosen) {
    yield chosen === "packaged" ? packagedPrograms(account) : resolve(chosen);
    return;
  }
  const versions = existsSync(DEBIAN_VERSIONS) ? readdirSync(DEBIAN_VERSIONS) : [];
  for (const version of versions.sort((a, b) => Number(b) - Number(a))) {
    yield join(DEBIAN_VERSIONS, version, "bin");
  }
  yield* (process.env.PATH ?? "").split(delimiter).filter((folder) => isAbsolute(folder));
  yield packagedPrograms(account);
}

/** 0 unless the folder holds a whole server, which the account can run. Client packages bring only a part. */
function majorIn(folder: string, account: Account | undefined): number {
  const suffix = process.platform === "win32" ? ".exe" : "";
  const programs = ["initdb", "pg_ctl", "postgres"];
  if (!programs.every((program) => existsSync(join(folder, program + suffix)))) return 0;
  const { stdout } = spawnSync(join(folder, "postgres"), ["--version"], { ...account, cwd: "/" });
  return Number(/\(PostgreSQL\) (\d+)/.exec(String(stdout))?.[1] ?? 0);
}

function wrongChoice(chosen: string, needed: number | undefined): BadInput {
  const version = needed
    ? { en: `${needed}, which made this data folder`, zh: `${needed}（此数据文件夹由该版本创建）` }
    : { en: `${LEAST_MAJOR} or later`, zh: `${LEAST_MAJOR} 或更高版本` };
  return new BadInput({
    en: `${SETTING}=${quote(chosen)} cannot be used. Unset it, or name a folder with initdb, pg_ctl and postgres of PostgreSQL ${version.en}. A user other than root must be able to run them.`,
    zh: `${SETTING}=${quote(chosen)} 无效。请取消该设置，或指定含有 initdb、pg_ctl 和 postgres 的文件夹，版本须为 PostgreSQL ${version.zh}，且非 root 用户可以运行。`,
  });
}

function noneFound(needed: number | undefined): Failure {
  if (needed) {
    return new Failure({
      en: `This data folder was made by PostgreSQL ${needed}, which was not found. Install it, or name its programs' folder in ${SETTING}.`,
      zh: `此数据文件夹由 PostgreSQL ${needed} 创建，但未找到该版本。请安装它，或在 ${SETTING} 中指定其程序所在的文件夹。`,
    });
  }
  return new Failure({
    en: `No PostgreSQL was found. Install version ${LEAST_MAJOR} or later, or set DATABASE_URL to use an outside one.`,
    zh: `未找到 PostgreSQL。请安装 ${LEAST_MAJOR} 或更高版本，或设置 DATABASE_URL 以使用外部数据库。`,
  });
}
