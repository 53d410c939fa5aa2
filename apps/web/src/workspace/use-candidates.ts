import { useEffect, useState } from "react";
import { useQuery } from "urql";
import { graphql, type ResultOf } from "#graphql/graphql.ts";
import { BUILT_IN_TEAM } from "./current-team.ts";
import type { ItemKind } from "./href-of.ts";

const CandidateFields = graphql(`
  fragment CandidateFields on Item {
    __typename
    id
    name
    ... on Region {
      code
      parent {
        name
      }
    }
    ... on Dataset {
      region {
        name
      }
    }
    ... on Scenario {
      region {
        name
      }
    }
    ... on ParameterSet {
      model {
        name
      }
    }
  }
`);

const Candidates = graphql(
  `
    query Candidates(
      $teamId: ID!
      $kind: ItemKind!
      $search: String
      $modelId: ID
      $ofModel: Boolean!
    ) {
      items(teamId: $teamId, kinds: [$kind], search: $search) @skip(if: $ofModel) {
        totalCount
        nodes {
          ...CandidateFields
        }
      }
      parameterSets(teamId: $teamId, modelId: $modelId, search: $search) @include(if: $ofModel) {
        totalCount
        nodes {
          ...CandidateFields
        }
      }
    }
  `,
  [CandidateFields],
);

export interface Candidate {
  id: string;
  name: string;
  /** Tells namesakes apart. */
  detail: string;
  builtIn: boolean;
}

export interface CandidateFilter {
  kind: ItemKind;
  /** The team that will use the item. Its own items are offered, then the built-in ones. */
  teamId: string;
  /** For parameter sets: only those of this model. */
  modelId?: string;
}

interface Found {
  candidates: Candidate[];
  /** More match than were fetched. */
  hasMore: boolean;
  loading: boolean;
  failed: boolean;
}

const TYPING_PAUSE_MS = 150;

function detailOf(item: ResultOf<typeof CandidateFields>): string {
  if ("region" in item) return item.region.name;
  if ("model" in item) return item.model.name;
  return "code" in item ? [item.parent?.name, item.code].filter(Boolean).join(" · ") : "";
}

function useTeamsCandidates(filter: CandidateFilter, search: string, pause: boolean): Found {
  const variables = { ...filter, search, ofModel: filter.modelId !== undefined };
  const [{ data, fetching, error }] = useQuery({ query: Candidates, variables, pause });
  const { nodes = [], totalCount = 0 } = data?.items ?? data?.parameterSets ?? {};
  const builtIn = filter.teamId === BUILT_IN_TEAM;
  return {
    candidates: nodes.map((item) => ({
      id: item.id,
      name: item.name,
      detail: detailOf(item),
      builtIn,
    })),
    hasMore: totalCount > nodes.length,
    loading: fetching,
    failed: error !== undefined,
  };
}

/** What an `ItemPicker` offers for the typed text. The API searches, as there may be thousands. */
export function useCandidates(filter: CandidateFilter, typed: string, isOpen: boolean): Found {
  const [search, setSearch] = useState(typed);
  useEffect(() => {
    const timer = setTimeout(() => setSearch(typed), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [typed]);

  const own = useTeamsCandidates(filter, search, !isOpen);
  const builtIn = useTeamsCandidates({ ...filter, teamId: BUILT_IN_TEAM }, search, !isOpen);
  const loading = own.loading || builtIn.loading || search !== typed;
  return {
    // Rows that are about to move would invite a click on the wrong one.
    candidates: loading ? [] : [...own.candidates, ...builtIn.candidates],
    hasMore: own.hasMore || builtIn.hasMore,
    loading,
    failed: own.failed || builtIn.failed,
  };
}
