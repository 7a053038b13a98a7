import type { Text } from "../text.ts";

/** Something that the person at the terminal can put right. It is shown without a stack trace. */
export class Failure extends Error {
  constructor(readonly text: Text) {
    super(text.en);
  }
}

/** A failure that lies in what was typed or handed in. */
export class BadInput extends Failure {}

/** The `code` of a system or PostgreSQL error, such as EADDRINUSE. */
export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && "code" in error && typeof error.code === "string" ? error.code : undefined;
}
