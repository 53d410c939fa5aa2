"use client";

import { graphql } from "#graphql/graphql.ts";
import { useChange, type ChangeState } from "#workspace/use-change.ts";
import type { Place } from "./place.ts";

const Fork = graphql(`
  mutation ForkForBranch($teamId: ID!, $isLive: Boolean!, $id: ID!, $slug: String!, $version: Int) {
    forkItem(id: $id, teamId: $teamId) @include(if: $isLive) {
      ... on Comparison {
        ...Forked
      }
    }
    forkPublication(slug: $slug, version: $version, teamId: $teamId) @skip(if: $isLive) {
      ...Forked
    }
  }

  fragment Forked on Comparison {
    id
    scenarios {
      id
    }
  }
`);

/** A scenario to branch from, in a comparison that the reader can edit. */
export interface Target {
  id: string;
  comparisonId: string;
}

/** Forks a report, and finds the copy of its scenario at `position`. */
export function useFork(
  report: Place["report"],
  position: number,
): ChangeState & { run: (teamId: string) => Promise<Target | undefined> } {
  const change = useChange(Fork);
  const source =
    "slug" in report
      ? { isLive: false, id: "", ...report }
      : { isLive: true, id: report.comparisonId, slug: "" };

  async function run(teamId: string): Promise<Target | undefined> {
    const data = await change.run({ teamId, ...source }, () => false);
    const copy = data?.forkPublication ?? data?.forkItem;
    if (!copy || !("scenarios" in copy)) return undefined;
    const scenario = copy.scenarios[position];
    return scenario && { id: scenario.id, comparisonId: copy.id };
  }

  return { ...change, run };
}
