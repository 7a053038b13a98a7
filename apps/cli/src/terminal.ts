import { type Locale, localeOf, type Text } from "@heatplan/common";
import { errorCode } from "@heatplan/common/node";

/** The language of messages, from the usual variables. */
export const TERMINAL_LOCALE: Locale = localeOf(
  (process.env.LC_ALL || process.env.LC_MESSAGES || process.env.LANG)?.replace("_", "-"),
);

export function localised(text: Text | string): string {
  return typeof text === "string" ? text : text[TERMINAL_LOCALE];
}

/** A line of the result, on standard output. */
export function print(text: Text | string): void {
  process.stdout.write(`${localised(text)}\n`);
}

/** A line of progress or trouble, on standard error. */
export function inform(text: Text | string): void {
  process.stderr.write(`${localised(text)}\n`);
}

/** A reader that has gone, as after `| head` or with a closed terminal, is no fault of ours. */
export function ignoreClosedOutput(): void {
  for (const stream of [process.stdout, process.stderr]) {
    stream.on("error", (error) => {
      if (errorCode(error) !== "EPIPE" && errorCode(error) !== "EIO") throw error;
    });
  }
}

export async function flushOutput(): Promise<void> {
  for (const stream of [process.stdout, process.stderr]) {
    await new Promise((resolve) => stream.write("", resolve));
  }
}
