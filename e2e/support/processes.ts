import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";

function processTable(): { pid: number; parent: number; state: string }[] {
  const listing = spawnSync("ps", ["-A", "-o", "pid=,ppid=,state="], { encoding: "utf8" }).stdout;
  return listing
    .trim()
    .split("\n")
    .map((line) => line.trim().split(/\s+/))
    .map(([pid, parent, state]) => ({ pid: Number(pid), parent: Number(parent), state }));
}

export function descendantsOf(ancestor: number, table = processTable()): number[] {
  const children = table.filter(({ parent }) => parent === ancestor);
  return children.flatMap(({ pid }) => [pid, ...descendantsOf(pid, table)]);
}

export function stillRunning(pids: number[]): number[] {
  const running = processTable().filter(({ state }) => !state.startsWith("Z"));
  return pids.filter((pid) => running.some((process) => process.pid === pid));
}

/** The embedded PostgreSQL's main process. */
export function postgresPid(dataDir: string): number {
  return Number.parseInt(readFileSync(join(dataDir, "postgres/postmaster.pid"), "utf8"));
}

/** kill -9 for each of the processes that has not ended by itself meanwhile. */
export function killAll(pids: number[]): void {
  spawnSync("kill", ["-9", ...pids.map(String)]);
}
