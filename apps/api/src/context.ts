import { randomUUID } from "node:crypto";
import type { Db } from "@cenario/db";
import type { Viewer } from "./access/viewer.ts";
import { Budget } from "./guards/budget.ts";
import type { Services } from "./services.ts";

/** The other end of an HTTP request. */
export interface Caller {
  address: string;
  origin: string;
  headers: Headers;
  /** Aborts when the connection closes. */
  gone: AbortSignal;
  setCookies(cookies: string[]): void;
}

/** What lasts as long as one request. */
export interface Context {
  services: Services;
  viewer: Viewer;
  /** Null for work that the installation does by itself. */
  caller: Caller | null;
  /** The transaction, within one. */
  db: Db;
  /** See `defineLoader`. */
  loaders: Map<unknown, unknown>;
  budget: Budget;
  /** A fleeting answer holds something that changes unannounced. Apollo copies the context, but not this. */
  answer: { isFleeting: boolean };
  newItemId(): string;
}

export function createContext(
  services: Services,
  viewer: Viewer,
  caller: Caller | null = null,
): Context {
  return {
    services,
    viewer,
    caller,
    db: services.database.prisma,
    loaders: new Map(),
    budget: new Budget(),
    answer: { isFleeting: false },
    newItemId: randomUUID,
  };
}
