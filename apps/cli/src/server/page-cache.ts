import { createHash, randomUUID } from "node:crypto";
import { once } from "node:events";
import http from "node:http";
import { buffer } from "node:stream/consumers";
import { promisify } from "node:util";
import { gzip } from "node:zlib";
import { UntilChanged, type Database } from "@cenario/db";
import type { Request, RequestHandler } from "express";

interface Page {
  status: number;
  headers: http.OutgoingHttpHeaders;
  plain: Buffer;
  gzipped: Buffer;
  bytes: number;
}

const PUBLIC_PAGE = /^\/($|p\/[^/]+(\/v\/\d+)?$|embed\/)/;
/** All of a request that a public page depends on, beside its address. */
const INPUTS = ["host", "x-forwarded-proto", "accept-language", "cookie"];
/** Marks our own request for a page, which must pass through. */
const FILL_HEADER = "x-cenario-fill";
/** Matches no route. Next sends any other missing page empty, for a script to draw. */
const MISSING_PAGE = "/not-found";

const sha256 = (content: string | Buffer): string =>
  createHash("sha256").update(content).digest("base64");

/** Renders a public page once for all strangers who ask alike, until anything changes. */
export function pageCache(database: Database, ownUrl: string): RequestHandler {
  const pages = new UntilChanged<Page>(database);
  const fillToken = randomUUID();

  return async (request, response, next) => {
    if (!isShareable(request) || request.get(FILL_HEADER) === fillToken) return next();
    const inputs = inputsOf(request);
    const headers = { ...inputs, [FILL_HEADER]: fillToken, "x-forwarded-for": request.ip ?? "" };
    const key = JSON.stringify([request.originalUrl, inputs]);
    // On any trouble, the page is rendered in the ordinary way, which says what is wrong.
    const page = await pages
      .get(key, () => render(ownUrl, request.originalUrl, headers))
      .catch(() => null);
    if (!page) return next();

    response.status(page.status).set(page.headers);
    if (request.fresh) return void response.status(304).end();
    const isGzipped = request.acceptsEncodings("gzip") === "gzip";
    if (isGzipped) response.set("content-encoding", "gzip");
    response.end(isGzipped ? page.gzipped : page.plain);
  };
}

/** The `rsc` header asks for Next's own format, on a move between pages. */
function isShareable({ method, path, headers }: Request): boolean {
  const isStranger = !headers.cookie?.includes("session_token");
  return method === "GET" && PUBLIC_PAGE.test(path) && isStranger && headers.rsc === undefined;
}

function inputsOf(request: Request): Record<string, string> {
  const inputs = Object.fromEntries(INPUTS.map((name) => [name, request.get(name) ?? ""]));
  const preferences = inputs.cookie
    .split(/; */)
    .filter((cookie) => /^(locale|theme)=/.test(cookie));
  return { ...inputs, cookie: preferences.join("; ") };
}

async function render(
  ownUrl: string,
  path: string,
  headers: http.OutgoingHttpHeaders,
): Promise<Page | null> {
  const [response] = (await once(http.get(ownUrl, { path, headers }), "response")) as [
    http.IncomingMessage,
  ];
  const plain = await buffer(response);
  const { statusCode: status } = response;
  if (status === 404 && path !== MISSING_PAGE) return render(ownUrl, MISSING_PAGE, headers);
  if (status !== 200 && status !== 404) return null;
  const gzipped = await promisify(gzip)(plain);
  return {
    status,
    plain,
    gzipped,
    bytes: plain.length + gzipped.length,
    headers: {
      "content-type": response.headers["content-type"],
      "content-security-policy": withHashes(
        String(response.headers["content-security-policy"]),
        plain.toString(),
      ),
      // Asked for again each time, so that a withdrawal takes effect at once.
      "cache-control": "no-cache",
      etag: `W/"${sha256(plain)}"`,
      vary: "accept-encoding, accept-language, cookie, rsc",
    },
  };
}

/** A nonce that is used again protects nothing, so the scripts that had it are named by hash. */
function withHashes(policy: string, html: string): string {
  return policy.replace(/'nonce-([^']+)'/, (_, nonce: string) => {
    const scripts = [...html.matchAll(/<script\b([^>]*)>([^]*?)<\/script>/g)];
    const ours = scripts.filter(
      ([, attributes, code]) => code !== "" && attributes.includes(`nonce="${nonce}"`),
    );
    return ours.map(([, , code]) => `'sha256-${sha256(code)}'`).join(" ");
  });
}
