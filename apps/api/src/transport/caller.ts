import type { Request, RequestHandler, Response } from "express";
import { createContext, type Context } from "../core/context.ts";
import type { Gateway } from "./gateway.ts";
import { localeOfRequest } from "./http-errors.ts";
import { noteInLog } from "./request-log.ts";

/** Finds out who sent a request. It comes before the body is read, so that strangers cannot send large ones. */
export async function contextOf(gateway: Gateway, request: Request, response: Response): Promise<Context> {
  const identity = await gateway.identify(request, request.headers.authorization);
  noteInLog(response, { actor: identity?.actor.id });
  response.setHeader("Cache-Control", "no-store");
  return createContext(
    gateway.plant,
    identity?.actor ?? null,
    localeOfRequest(request),
    identity?.credentialId,
  );
}

/** Runs one of Express's body parsers. */
export function readBody(parser: RequestHandler, request: Request, response: Response): Promise<void> {
  return new Promise((resolve, reject) => {
    void parser(request, response, (error?: unknown) => (error instanceof Error ? reject(error) : resolve()));
  });
}
