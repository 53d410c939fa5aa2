import type { ErrorRequestHandler } from "express";
import type { Logger } from "pino";
import type { RefusalCode } from "../errors.ts";
import { refusalFor } from "./refusal-for.ts";

const STATUS: Record<RefusalCode, number> = {
  BAD_USER_INPUT: 400,
  LIMIT_EXCEEDED: 400,
  UNAUTHENTICATED: 401,
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  CONFLICT: 409,
  IN_USE: 409,
  WITHDRAWN: 410,
  RATE_LIMITED: 429,
  INTERNAL_SERVER_ERROR: 500,
  UNAVAILABLE: 503,
};

/** Answers a route's error in the shape of GraphQL's, so that a client reads one kind. */
export function sendRefusal(log: Logger): ErrorRequestHandler {
  return (error, _, response, next) => {
    if (response.headersSent) return next(error);
    // Express's own, for an address with a broken escape.
    if (error instanceof URIError) return void response.sendStatus(400);
    const { code, message, extensions } = refusalFor(error, log);
    if (typeof extensions.retryAfter === "number")
      response.set("retry-after", String(extensions.retryAfter));
    const isTooLarge = typeof extensions.limit === "string" && extensions.limit.endsWith("Bytes");
    response.status(isTooLarge ? 413 : STATUS[code]).json({ errors: [{ message, extensions }] });
  };
}
