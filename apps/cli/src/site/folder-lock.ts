import { errorCode } from "@heatplan/common/node";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** A server keeps the folder until it is stopped; a command soon gives it back. */
export type HolderKind = "server" | "command";

export interface Holder {
  kind: HolderKind;
  pid: number;
}

export type LockAttempt = { release: () => void } | { holder: Holder };

/**
 * Each contender leaves a claim and then looks for a living rival, so two can never both win.
 * A claim names its process by id and birth, so one left by kill -9 or a power cut is known to be dead.
 */
export function tryLockFolder(dataDir: string, kind: HolderKind): LockAttempt {
  const claims = join(dataDir, "lock");
  mkdirSync(claims, { recursive: true });
  const own = [kind, process.pid, birthOf(process.pid)].join(".");
  const release = (): void => rmSync(join(claims, own), { force: true });
  writeFileSync(join(claims, own), "");

  for (const claim of readdirSync(claims).filter((name) => name !== own)) {
    const [rivalKind, pid, birth] = claim.split(".");
    if (Number(pid) > 0 && birthOf(Number(pid)) === birth) {
      release();
      return { holder: { kind: rivalKind === "server" ? "server" : "command", pid: Number(pid) } };
    }
    rmSync(join(claims, claim), { force: true });
  }
  return { release };
}

/** What tells a running process from an earlier one with its id, where the system says. */
function birthOf(pid: number): string | undefined {
  try {
    if (process.platform !== "linux") return process.kill(pid, 0) && "running";
    const stat = readFileSync(`/proc/${pid}/stat`, "utf8");
    const fields = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
    const [state, startTicks] = [fields[0], fields[19]];
    if (state === "Z") return undefined;
    return `${readFileSync("/proc/sys/kernel/random/boot_id", "utf8").trim()}-${startTicks}`;
  } catch (error) {
    return errorCode(error) === "EPERM" ? "running" : undefined;
  }
}
