import type { IncomingMessage } from "node:http";

const LOOPBACK_NAMES = new Set(["localhost", "127.0.0.1", "[::1]"]);

/** The address at which browsers reach this server. */
export interface Site {
  /** True behind a TLS proxy. */
  readonly isSecure: boolean;
  /** The origin that the browser which sent this request shows in its address bar. */
  originOf(request: IncomingMessage): URL;
  /** False when a page of another origin made the request. Programs send no Origin, and pass. */
  isOwnRequest(request: IncomingMessage): boolean;
}

export function siteAt(publicUrl: string | undefined): Site {
  const stated = publicUrl === undefined ? undefined : new URL(publicUrl);
  const isSecure = stated?.protocol === "https:";
  // A loopback server has several names, and a cookie set under one is not sent to another.
  const fixed = stated && (isSecure || !LOOPBACK_NAMES.has(stated.hostname)) ? stated : undefined;

  return {
    isSecure,
    originOf(request) {
      const asked = `http://${request.headers.host}`;
      return fixed ?? new URL(URL.canParse(asked) ? asked : "http://localhost");
    },
    isOwnRequest({ headers: { origin, host } }) {
      if (origin === undefined || origin === stated?.origin) return true;
      return !isSecure && (origin === `http://${host}` || origin === `https://${host}`);
    },
  };
}
