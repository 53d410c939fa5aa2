import { promisify } from "node:util";
import express, { type Request, type Response } from "express";
import type { Viewer } from "../access/viewer.ts";
import { Refusal } from "../errors.ts";
import { LIMITS, overLimit } from "../guards/limits.ts";

const readers = {
  bodyBytes: promisify(express.json({ limit: LIMITS.bodyBytes })),
  anonymousBodyBytes: promisify(express.json({ limit: LIMITS.anonymousBodyBytes })),
};

/** Parses a JSON body into `request.body`, which is empty when there is none. */
export async function readJsonBody(
  viewer: Viewer,
  request: Request,
  response: Response,
): Promise<void> {
  const limit = viewer.user ? "bodyBytes" : "anonymousBodyBytes";
  try {
    await readers[limit](request, response);
  } catch (error) {
    const { type, message } = error as { type?: string; message: string };
    if (type === "entity.too.large") throw overLimit(limit, "The request's body is too large");
    throw new Refusal("BAD_USER_INPUT", `The request's body can't be read as JSON: ${message}`);
  }
  request.body ??= {};
}
