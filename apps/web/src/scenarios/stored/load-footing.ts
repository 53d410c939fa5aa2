import "server-only";
import { hasErrorCode } from "#graphql/errors.ts";
import { graphql } from "#graphql/graphql.ts";
import { tryQuery } from "#graphql/server.ts";
import { getLocale } from "#i18n/server.ts";
import { distinct } from "#report/distinct.ts";
import { BUILT_IN_TEAM } from "#workspace/current-team.ts";
import type { Beginnings } from "../draft/first-draft.ts";
import { inputOf } from "./course.ts";
import { FitFields, observationsOf, SeriesFields, settingOf } from "./setting.ts";

const DatasetFields = graphql(
  `
    fragment DrawnDataset on Dataset {
      id
      name
      version {
        series {
          ...DrawnSeries
        }
      }
    }
  `,
  [SeriesFields],
);

const ScenarioSetting = graphql(
  `
    query ScenarioSetting(
      $parameterSetId: ID!
      $regionId: ID!
      $teamId: ID!
      $builtIn: ID!
      $datasetId: ID!
      $hasDataset: Boolean!
      $withData: Boolean!
      $isNew: Boolean!
    ) {
      parameterSet(id: $parameterSetId) {
        id
        name
        model {
          id
          name
        }
        modelVersion {
          number
          document
        }
        resolvedValues {
          name
          value
          origin
          givenBy
        }
        fitsInUse {
          fit {
            ...EditedFit
          }
        }
        fitInputs @include(if: $isNew) {
          name
          source
          values
        }
        scenarios(first: 1) {
          nodes {
            start
            days
          }
        }
      }
      region(id: $regionId) {
        id
        name
        population
        wardBeds {
          from
          beds
        }
        icuBeds {
          from
          beds
        }
      }
      own: datasets(regionId: $regionId, teamId: $teamId) @include(if: $withData) {
        nodes {
          ...DrawnDataset
        }
      }
      builtIn: datasets(regionId: $regionId, teamId: $builtIn) @include(if: $withData) {
        nodes {
          ...DrawnDataset
        }
      }
      dataset(id: $datasetId) @include(if: $hasDataset) {
        ...DrawnDataset
      }
    }
  `,
  [FitFields, DatasetFields],
);

interface Named<Kind> {
  id: string;
  kind: Kind;
  name: string;
}

export interface Footing extends Beginnings {
  region: Named<"REGION">;
  parameterSet: Named<"PARAMETER_SET">;
  model: Named<"MODEL"> & { version: number };
}

interface Ids {
  parameterSetId: string;
  regionId: string;
  teamId: string;
  datasetId?: string | null;
}

/** Undefined if the visitor can see no such region or parameter set. */
export async function loadFooting(
  ids: Ids,
  { withData = true, isNew = false } = {},
): Promise<Footing | undefined> {
  const { data, error } = await tryQuery(ScenarioSetting, {
    ...ids,
    builtIn: BUILT_IN_TEAM,
    datasetId: ids.datasetId ?? "",
    hasDataset: withData && !!ids.datasetId,
    withData,
    isNew,
  });
  if (error && !hasErrorCode(error, "BAD_USER_INPUT")) throw error;
  if (!data?.parameterSet || !data.region) return undefined;
  const { parameterSet: set, region } = data;
  const found = [
    ...(data.own?.nodes ?? []),
    ...(data.builtIn?.nodes ?? []),
    ...(data.dataset ? [data.dataset] : []),
  ];
  const datasets = distinct(found, ({ id }) => id).map((each) =>
    observationsOf(each, each.version.series),
  );
  const { document, number: version } = set.modelVersion;
  const sources = {
    document,
    values: set.resolvedValues,
    fits: set.fitsInUse.map(({ fit }) => fit),
    region,
    datasets,
  };
  const setting = settingOf(sources, await getLocale());
  const { fit } = setting;
  return {
    setting,
    fitInputs: fit ? set.fitInputs?.map((input) => inputOf(fit.start, input)) : undefined,
    region: { id: region.id, kind: "REGION", name: region.name },
    parameterSet: { id: set.id, kind: "PARAMETER_SET", name: set.name },
    model: { ...set.model, kind: "MODEL", version },
    precedent: set.scenarios.nodes.at(0),
  };
}
