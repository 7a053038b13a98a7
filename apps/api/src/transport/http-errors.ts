import { figure, localeOf, type Locale, type Text } from "@heatplan/common";
import { Refusal, type RefusalCode } from "@heatplan/plant";
import { parse } from "cookie";
import type { ErrorRequestHandler, Request, RequestHandler } from "express";
import { SIGN_IN_FIRST } from "../core/context.ts";
import { reportFault } from "./errors.ts";
import type { Gateway } from "./gateway.ts";

/** The transport's "no" to a request, as `Refusal` is the plant's. */
export class Rejection extends Error {
  constructor(
    readonly status: number,
    readonly code: string,
    readonly text: Text,
  ) {
    super(text.en);
  }
}

const STATUS_OF: Partial<Record<RefusalCode, number>> = {
  INVALID: 400,
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  LIMIT: 429,
};
const CONFLICT = 409;

export function notSignedIn(): Rejection {
  return new Rejection(401, "UNAUTHENTICATED", SIGN_IN_FIRST);
}

/** A link to a download cannot set a header, so there the dashboard's choice of language comes by its cookie. */
export function localeOfRequest({ headers }: Request): Locale {
  return localeOf(parse(headers.cookie ?? "")["heatplan-locale"] ?? headers["accept-language"]);
}

/** Cookies go along with requests that other sites' pages make, so those may change nothing. */
export function rejectOtherOrigins({ site }: Gateway): RequestHandler {
  return (request, _response, next) => {
    if (request.method === "GET" || request.method === "HEAD" || site.isOwnRequest(request)) return next();
    throw new Rejection(403, "WRONG_ORIGIN", {
      en: "This request came from a page at another address. Open Heatplan at its public address; behind a proxy, set HEATPLAN_PUBLIC_URL to it.",
      zh: "此请求来自其他地址的页面。请通过 Heatplan 的公开地址访问；如使用代理，请将 HEATPLAN_PUBLIC_URL 设为该地址。",
    });
  };
}

/** Answers every failure outside GraphQL's execution in GraphQL's shape, `{ errors }`. */
export function answerErrors(gateway: Gateway): ErrorRequestHandler {
  return (error: unknown, request, response, _next) => {
    const { status, faults } = describe(gateway, error);
    if (response.headersSent) return void response.destroy();
    if (status === 401) response.setHeader("WWW-Authenticate", "Bearer");
    const errors = faults.map(({ code, text, field }) => {
      return { message: text[localeOfRequest(request)], code, field, extensions: { code, field } };
    });
    response.status(status).json({ errors });
  };
}

interface Answer {
  status: number;
  faults: readonly { code: string; text: Text; field?: string }[];
}

function describe(gateway: Gateway, error: unknown): Answer {
  if (error instanceof Refusal) {
    return {
      status: STATUS_OF[error.objections[0]?.code ?? "INVALID"] ?? CONFLICT,
      faults: error.objections,
    };
  }
  const fault = error instanceof Rejection ? error : (unreadable(error) ?? reportFault(gateway, error));
  return { status: fault.status, faults: [fault] };
}

/** Express and its body parsers mark what is the client's fault with a 4xx status. */
function unreadable(error: unknown): Rejection | undefined {
  const { status, limit } = (error ?? {}) as { status?: unknown; limit?: unknown };
  if (typeof status !== "number" || status < 400 || status > 499) return undefined;
  if (typeof limit === "number") {
    const size = `${figure(limit / 1024 / 1024)} MB`;
    return new Rejection(413, "LIMIT_EXCEEDED", {
      en: `The request is larger than ${size}. Send it in smaller parts.`,
      zh: `请求超过 ${size}。请分批发送。`,
    });
  }
  return new Rejection(status, "BAD_REQUEST", {
    en: "The request cannot be read. Check that its address is well formed, and that a JSON body is valid and in UTF-8.",
    zh: "无法读取请求。请检查地址格式是否正确，JSON 内容是否有效且为 UTF-8 编码。",
  });
}
