import { createHash, timingSafeEqual } from "node:crypto";
import type { Database } from "@cenario/db";
import { Router, type Request, type RequestHandler } from "express";
import { log } from "../installation/log.ts";
import { createMetrics, type Metrics } from "./metrics.ts";

/** /healthz, /readyz and /metrics, and the measuring and logging of every other request. */
export function monitoring(database: Database, metricsToken: string | null): Router {
  const metrics = createMetrics(database);
  return Router()
    .get("/healthz", (_, response) => void response.json({ status: "ok" }))
    .get("/readyz", async (_, response) => {
      if (await database.answers()) response.json({ status: "ok" });
      else response.status(503).json({ status: "The database can't be reached." });
    })
    .get("/metrics", async (request, response) => {
      if (!mayScrape(request, metricsToken))
        return void response
          .status(403)
          .json({ status: "Send CENARIO_METRICS_TOKEN as a bearer token." });
      response.type(metrics.registry.contentType).send(await metrics.registry.metrics());
    })
    .use(observe(metrics));
}

/** With no token set, only this machine may. */
function mayScrape({ ip = "", headers }: Request, token: string | null): boolean {
  if (!token) return /^(::1|(::ffff:)?127\..*)$/.test(ip);
  const digest = (text = ""): Buffer => createHash("sha256").update(text).digest();
  return timingSafeEqual(digest(headers.authorization), digest(`Bearer ${token}`));
}

/** A few names for all paths. A path itself may be a secret, as an invitation's is. */
function routeOf(path: string): string {
  if (path === "/graphql") return "graphql";
  if (path.startsWith("/_next/")) return "asset";
  if (path.includes("/download/")) return "download";
  return /^\/(p|embed)\//.test(path) ? "publication" : "other";
}

function observe({ requests }: Metrics): RequestHandler {
  return ({ method, path, ip }, response, next) => {
    const finish = requests.startTimer();
    response.once("close", () => {
      const [route, status] = [routeOf(path), response.statusCode];
      const milliseconds = Math.round(1000 * finish({ route, status }));
      log.info({ method, route, status, milliseconds, address: ip }, "A request was answered");
    });
    next();
  };
}
