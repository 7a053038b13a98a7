import type { Command } from "commander";

export interface CommandEntry {
  summary: string;
  /** `define` gives the command its arguments, options, description and action. */
  load: () => Promise<{ define: (command: Command) => void }>;
}

/** Only the command that is called gets loaded, so that `solve` does not wait for the web server's code. */
export const COMMANDS: Record<string, CommandEntry> = {
  // Files
  solve: { summary: "plan one day's heats from a file", load: () => import("./solve.ts") },
  schedule: { summary: "plan several days from a file", load: () => import("./schedule.ts") },
  check: { summary: "list every rule that a plan breaks", load: () => import("./check.ts") },
  "export-model": { summary: "write a day's model as an LP file", load: () => import("./export-model.ts") },

  // Running a plant
  serve: { summary: "serve the dashboard and the API", load: () => import("./serve.ts") },
  worker: { summary: "work the job queue, without serving", load: () => import("./worker.ts") },

  // Looking after a plant
  import: { summary: "import a sheet of orders or master data", load: () => import("./import.ts") },
  user: { summary: "add users and reset their passwords", load: () => import("./user.ts") },
  key: { summary: "create, list and revoke API keys", load: () => import("./key.ts") },
  backup: { summary: "write the whole plant to one file", load: () => import("./backup.ts") },
  restore: { summary: "load a backup", load: () => import("./restore.ts") },
};
