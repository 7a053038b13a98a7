import { type ChildProcess, spawn, type SpawnOptions } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";
import { installedPath } from "../../packages/common/src/node/index.ts";

export interface ProcessOptions extends Pick<SpawnOptions, "cwd" | "uid" | "gid"> {
  env?: Record<string, string>;
  /** What starts Heatplan; by default this Node on the checkout's build. */
  command?: string[];
}

const KEPT_LOG_CHARACTERS = 200_000;

/** The built `heatplan` command, as a real process that none of the developer's own settings reach. */
export class HeatplanProcess {
  stdout = "";
  stderr = "";
  /** The exit code, or null after a signal that was not handled. */
  readonly ended: Promise<number | null>;
  private readonly child: ChildProcess;
  private hasEnded = false;

  constructor(args: string[], { env, command, ...options }: ProcessOptions = {}) {
    const [program, ...leading] = command ?? [process.execPath, installedPath("bin/heatplan.js")];
    const inherited = Object.entries(process.env).filter(
      ([name]) => !/^(HEATPLAN_|DATABASE_URL|NODE_ENV|LANG|LC_|VITEST|TEST$)/.test(name),
    );
    this.child = spawn(program, [...leading, ...args], {
      ...options,
      env: { ...Object.fromEntries(inherited), ...env },
      stdio: ["ignore", "pipe", "pipe"],
    });
    this.child.stdout.setEncoding("utf8").on("data", (text) => (this.stdout += text));
    this.child.stderr.setEncoding("utf8").on("data", (text) => {
      this.stderr = (this.stderr + text).slice(-KEPT_LOG_CHARACTERS);
    });
    this.ended = new Promise((resolve, reject) => {
      this.child.once("error", reject).once("close", (code) => {
        this.hasEnded = true;
        resolve(code);
      });
    });
  }

  get pid(): number {
    return this.child.pid;
  }

  /** Waits for `serve` or `worker` to say that it is running. */
  async ready(): Promise<this> {
    while (!this.stdout.includes("Ctrl-C")) {
      if (this.hasEnded) throw new Error(`heatplan ended before it was ready:\n${this.stderr}`);
      await sleep(25);
    }
    return this;
  }

  /** The address that `serve` printed. */
  get url(): string {
    return /running at (\S+)/.exec(this.stdout)[1];
  }

  /** The password that `serve --demo` printed. */
  passwordOf(username: string): string | undefined {
    return new RegExp(`^ {2}${username} +(\\S+)$`, "m").exec(this.stdout)?.[1];
  }

  signal(signal: NodeJS.Signals): void {
    this.child.kill(signal);
  }

  stop(signal: NodeJS.Signals = "SIGTERM"): Promise<number | null> {
    this.signal(signal);
    this.signal("SIGCONT");
    return this.ended;
  }
}

/** Runs a command to its end. */
export async function heatplan(args: string[], options?: ProcessOptions) {
  const run = new HeatplanProcess(args, options);
  const code = await run.ended;
  return { code, stdout: run.stdout, stderr: run.stderr };
}
