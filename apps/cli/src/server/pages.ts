import type { RequestHandler } from "express";
import { PATHS } from "../installation/paths.ts";
import type { Listener } from "./listen.ts";

/** Next reads a body whole, and pages take only small forms. */
const FORM_BYTES = 16_000;

export interface Pages {
  handler: RequestHandler;
  close(): Promise<void>;
}

export async function startPages({ server, url }: Listener, dev: boolean): Promise<Pages> {
  Object.assign(process.env, {
    CENARIO_API_URL: url,
    NEXT_TELEMETRY_DISABLED: "1",
    NODE_ENV: dev ? "development" : "production",
  });
  const { default: next } = await import("next");
  const app = next({ dir: PATHS.web, dev, httpServer: server });
  await app.prepare();
  const handle = app.getRequestHandler();
  return {
    handler(request, response) {
      const length = request.get("transfer-encoding")
        ? Infinity
        : Number(request.get("content-length"));
      if (length > FORM_BYTES) {
        response
          .status(413)
          .type("text")
          .send(`The body is over the limit formBytes of ${FORM_BYTES}.\n`);
        return;
      }
      // Pages call the API for their visitor, and must pass on an address that we have checked.
      request.headers["x-forwarded-for"] = request.ip;
      return handle(request, response);
    },
    close: () => app.close(),
  };
}
