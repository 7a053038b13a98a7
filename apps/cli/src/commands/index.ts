import type { Command } from "commander";

export interface CommandEntry {
  summary: string;
  /** `define` gives the command its arguments, options, description and action. */
  load: () => Promise<{ define: (command: Command) => void }>;
}

/** Only the command that is called gets loaded, so that `solve` does not wait for the web server's code. */
export const COMMANDS: Record<string, CommandEntry> = {
  // Files

  // Running a plant

  // Looking after a plant
};
