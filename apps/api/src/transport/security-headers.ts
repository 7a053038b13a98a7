import { randomBytes } from "node:crypto";
import type { RequestHandler } from "express";
import helmet from "helmet";
import type { Site } from "./site.ts";

export function securityHeaders(site: Site, isDevelopment: boolean): RequestHandler[] {
  const contentSecurityPolicy: RequestHandler = (request, response, next) => {
    const nonce = randomBytes(16).toString("base64");
    const policy = [
      "default-src 'self'",
      // React's development build evaluates code to rebuild server stack traces.
      `script-src 'self' 'nonce-${nonce}'${isDevelopment ? " 'unsafe-eval'" : ""}`,
      "style-src 'self' 'unsafe-inline'",
      "img-src 'self' data: blob:",
      "object-src 'none'",
      "base-uri 'none'",
      "form-action 'self'",
      "frame-ancestors 'none'",
    ].join("; ");
    response.setHeader("Content-Security-Policy", policy);
    // Next looks for the nonce in this header of the request, and puts it on the scripts that it writes.
    request.headers["content-security-policy"] = policy;
    request.headers["x-nonce"] = nonce;
    next();
  };

  const others = helmet({
    contentSecurityPolicy: false,
    xFrameOptions: { action: "deny" },
    // Under helmet's default, no-referrer, browsers send "Origin: null" with the site's own forms.
    referrerPolicy: { policy: "same-origin" },
    strictTransportSecurity: site.isSecure && { includeSubDomains: false },
    // Browsers log a complaint about these two on plain HTTP, which is what a plant's own network often has.
    crossOriginOpenerPolicy: site.isSecure,
    originAgentCluster: site.isSecure,
  });
  return [others, contentSecurityPolicy];
}
