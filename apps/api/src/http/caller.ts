import { fromNodeHeaders } from "better-auth/node";
import type { Request, Response } from "express";
import { identify } from "../access/identify.ts";
import { createContext, type Caller, type Context } from "../context.ts";
import { Refusal } from "../errors.ts";
import type { Services } from "../services.ts";

/** The way into every route: refuses forged requests, finds who asks, and counts strangers. */
export async function admit(
  services: Services,
  request: Request,
  response: Response,
): Promise<Context> {
  const context = await recognise(services, request, response);
  await countStranger(context);
  return context;
}

export async function countStranger({ services, viewer, caller }: Context): Promise<void> {
  if (caller && !viewer.user) await services.rateLimits.anonymousCall(caller.address);
}

/** For a route that counts strangers itself, when it has work to do for them. */
export async function recognise(
  services: Services,
  request: Request,
  response: Response,
): Promise<Context> {
  const connection = new AbortController();
  response.once("close", () => connection.abort("closed"));
  const caller: Caller = {
    address: request.ip ?? "",
    origin: services.settings.publicUrl ?? `${request.protocol}://${request.host}`,
    headers: fromNodeHeaders(request.headers),
    gone: connection.signal,
    setCookies(cookies) {
      if (cookies.length > 0 && !response.headersSent) response.append("set-cookie", cookies);
    },
  };
  refuseOtherSites(request, caller);
  return createContext(services, await identify(services, caller), caller);
}

/** A browser says which site's page sent a request. Only our own pages may change things. */
function refuseOtherSites({ method, headers, host }: Request, caller: Caller): void {
  if (method === "GET" || method === "HEAD" || headers.origin === undefined) return;
  if (headers.origin === caller.origin || URL.parse(headers.origin)?.host === host) return;
  throw new Refusal("FORBIDDEN", "This request comes from another site's page.");
}
