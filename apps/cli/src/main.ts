import { run } from "./program.ts";
import { flushOutput } from "./terminal.ts";

const exitCode = await run(process.argv.slice(2));
await flushOutput();
// On Node 20, a process that merely runs out of work right after a heavy solve can hang for ever.
process.exit(exitCode);
