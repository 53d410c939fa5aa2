import { ENGINE_VERSION } from "@cenario/model";
import { HUB_LEVELS } from "@cenario/model/scores";
import type { Comparison } from "@cenario/model/uncertainty";
import { LRUCache } from "lru-cache";
import { checksumOf, isSame } from "../checksum.ts";
import { withinLimits } from "../compute/compute.ts";
import type { Context } from "../context.ts";
import { findKept } from "../draw-jobs/kept.ts";
import { nameWayOut } from "../draw-jobs/way-out.ts";
import { defineLoader } from "../graphql/loader.ts";
import { drawOnIdleCores } from "./idle-cores.ts";
import { USUAL_LEVELS, workOf, type DrawRequest } from "./request.ts";

const KEPT_MS = 30 * 24 * 60 * 60 * 1000;

/** Keyed by content, so an entry is never stale. */
const recent = new LRUCache<string, Comparison>({ maxSize: 50_000_000 });

interface Keyed {
  hash: string;
  request: DrawRequest;
}

/** For what is not stored, such as a simulation. */
export function drawAfresh(context: Context, request: DrawRequest): Promise<Comparison> {
  const work = workOf(request);
  return withinLimits(context, work, (signal) =>
    drawOnIdleCores(context.services.pool, request, work, signal),
  );
}

/** For stored scenarios, whose results are cached under a hash of the request and the engine. */
export function drawCached(context: Context, request: DrawRequest): Promise<Comparison> {
  const hash = checksumOf({ ...request, engineVersion: ENGINE_VERSION });
  const known = recent.get(hash);
  return known ? Promise.resolve(known) : loadOrDraw(context, { hash, request });
}

/** Dates and levels can be varied without end, and a stranger must not fill the disk that way. */
function isWorthStoring({ view, levels, densityDates = [], scenarios }: DrawRequest): boolean {
  const isUsual = [[], USUAL_LEVELS, HUB_LEVELS].some((usual) => isSame(levels, usual));
  const isWhole = !view?.from && !view?.to && densityDates.length === 0;
  return isUsual && isWhole && scenarios.some(({ uncertainty }) => uncertainty);
}

async function drawAndStore(context: Context, { hash, request }: Keyed): Promise<string> {
  const kept = await findKept(context, request);
  if (kept) return JSON.stringify(kept);
  const json = JSON.stringify(await drawAfresh(context, request).catch(nameWayOut));
  if (isWorthStoring(request)) {
    const { cachedDraws } = context.db;
    await cachedDraws.deleteMany({ where: { createdAt: { lt: new Date(Date.now() - KEPT_MS) } } });
    await cachedDraws.createMany({ data: { hash, json }, skipDuplicates: true });
  }
  return json;
}

const loadOrDraw = defineLoader<Keyed, Comparison>(
  async (context, wanted) => {
    const rows = await context.db.cachedDraws.findMany({
      where: { hash: { in: wanted.map(({ hash }) => hash) } },
    });
    async function resultOf(keyed: Keyed): Promise<Comparison> {
      const stored = rows.find(({ hash }) => hash === keyed.hash);
      const json = stored?.json ?? (await drawAndStore(context, keyed));
      const result = JSON.parse(json) as Comparison;
      recent.set(keyed.hash, result, { size: json.length });
      return result;
    }
    return Promise.all(wanted.map((keyed) => resultOf(keyed).catch((error: Error) => error)));
  },
  ({ hash }) => hash,
);
