import { setTimeout as sleep } from "node:timers/promises";
import { BUILT_IN_TEAM } from "../access/viewer.ts";
import type { CheckedClaimType } from "../claims/types.ts";
import { UNFINISHED } from "../jobs/queue.ts";
import type { Services } from "../services.ts";
import { BuiltInClient } from "./client.ts";
import { readStudies } from "./study.ts";

const LOOK_EVERY_MS = 500;

type Nullable<T> = { [Field in keyof T]-?: NonNullable<T[Field]> | null };

export interface Reproduction {
  slug: string;
  title: string;
  claims: Nullable<CheckedClaimType>[];
  pending: { name: string }[];
}

const PAGE = `query ($slug: String!) { publication(slug: $slug) { version { report {
  title
  pending { name }
  claims { group label published publishedSd recomputed recomputedSd ratio determined problem }
} } } }`;

/** The claims of every built-in page, once a worker has ended the studies' jobs. */
export async function reproduction(services: Services): Promise<Reproduction[]> {
  const where = { teamId: BUILT_IN_TEAM, state: { in: UNFINISHED } };
  while (await services.database.prisma.job.count({ where })) await sleep(LOOK_EVERY_MS);
  const client = new BuiltInClient(services, services.schema);
  const slugs = readStudies(services.settings.studiesFolder).flatMap(({ publications }) =>
    Object.keys(publications),
  );
  return Promise.all(
    slugs.map(async (slug) => {
      const { publication } = await client.request<{
        publication: { version: { report: Omit<Reproduction, "slug"> } };
      }>(PAGE, { slug });
      return { slug, ...publication.version.report };
    }),
  );
}
