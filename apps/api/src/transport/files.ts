import { permit, refuse, type Permission } from "@heatplan/plant";
import express, { Router, type Request, type Response } from "express";
import type { Context } from "../core/context.ts";
import type { Download } from "../core/download.ts";
import { contextOf, readBody } from "./caller.ts";
import type { Gateway } from "./gateway.ts";
import { notSignedIn } from "./http-errors.ts";
import { LIMITS } from "./limits.ts";
import { findUnstorable } from "./unstorable-input.ts";

type Parameters = Record<string, string | undefined>;

/** A file sent as the whole body of a POST. `respond` may throw the plant's refusals. */
export interface Upload {
  /** An Express path under /uploads. */
  path: string;
  permission: Permission;
  /** `query` holds the path's parameters and the query string's. The result is sent as JSON. */
  respond: (context: Context, file: { bytes: Buffer; query: Parameters }) => Promise<unknown>;
}

const readBytes = express.raw({ type: () => true, limit: LIMITS.uploadBytes });

export function fileRoutes(
  gateway: Gateway,
  downloads: readonly Download[],
  uploads: readonly Upload[],
): Router {
  async function admit(permission: Permission, request: Request, response: Response): Promise<Context> {
    const context = await contextOf(gateway, request, response);
    if (!context.viewer) throw notSignedIn();
    permit(context.viewer, permission);
    return context;
  }

  const router = Router();
  for (const { path, permission, respond } of downloads) {
    router.get(path, async (request, response) => {
      const file = await respond(await admit(permission, request, response), parametersOf(request));
      // The name may hold users' text, and Express would cut it at a slash.
      response.attachment(file.name.replace(/[\\/:*?"<>|\p{Cc}\p{Cs}]/gu, "_"));
      response.type(file.contentType).send(Buffer.from(file.bytes));
    });
  }
  for (const { path, permission, respond } of uploads) {
    router.post(path, async (request, response) => {
      const context = await admit(permission, request, response);
      const query = parametersOf(request);
      await readBody(readBytes, request, response);
      const bytes = Buffer.isBuffer(request.body) ? request.body : Buffer.alloc(0);
      response.json(await respond(context, { bytes, query }));
    });
  }
  return router;
}

/** A parameter that is given twice counts once, with its last value. */
function parametersOf(request: Request): Parameters {
  const entries = Object.entries({ ...request.query, ...request.params }).flatMap(([name, values]) => {
    const value: unknown = [values].flat().at(-1);
    const unstorable = findUnstorable(value, name);
    if (unstorable) refuse("INVALID", unstorable, name);
    return typeof value === "string" ? [[name, value] as const] : [];
  });
  return Object.fromEntries(entries);
}
