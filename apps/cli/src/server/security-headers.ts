import { randomBytes } from "node:crypto";
import type { RequestHandler } from "express";
import helmet from "helmet";

const HEADER = "content-security-policy";

function policyFor(path: string, nonce: string, dev: boolean): string {
  // A web worker takes its policy from its script, and the engine in it compiles models to code.
  const mayCompile = dev || path.startsWith("/_next/static/");
  return [
    "default-src 'self'",
    `script-src 'self' 'nonce-${nonce}'${mayCompile ? " 'unsafe-eval'" : ""}`,
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob:",
    "font-src 'self' data:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    `frame-ancestors ${path.startsWith("/embed/") ? "*" : "'none'"}`,
  ].join("; ");
}

export function securityHeaders(dev: boolean): RequestHandler[] {
  return [
    helmet({
      contentSecurityPolicy: false,
      xFrameOptions: false,
      // Whoever terminates TLS decides this.
      strictTransportSecurity: false,
      // Other sites show our charts' images.
      crossOriginResourcePolicy: false,
      referrerPolicy: { policy: "same-origin" },
    }),
    (request, response, next) => {
      const policy = policyFor(request.path, randomBytes(16).toString("base64"), dev);
      // Next reads the nonce for its scripts from the request.
      request.headers[HEADER] = policy;
      response.set(HEADER, policy);
      next();
    },
  ];
}
