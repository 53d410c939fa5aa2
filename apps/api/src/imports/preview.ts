import type { Mapping, TableWarning } from "@cenario/tables";
import type { Context } from "../context.ts";
import { planDatasets, type Outcome } from "../datasets/bulk.ts";
import { planProjections } from "../projections/bulk.ts";
import { editionOf, incomingDatasets, type Order } from "./plan.ts";
import type { Reading, ReadingProblem, ReadRegion, SeriesSample } from "./reading.ts";
import type { Candidate } from "./regions/evidence.ts";
import { destinationsOf, placeRegions, type MatchBasis, type Placement } from "./regions/place.ts";

export interface RegionName {
  id: string;
  name: string;
  code: string | null;
}

export interface PreviewRegion extends ReadRegion {
  match: RegionName | null;
  basis: MatchBasis | null;
  suggestion: RegionName | null;
  /** Null if it is not among those chosen. */
  outcome: Outcome | null;
}

/** What an import would do. It is plain JSON. */
export interface ImportPreview {
  name: string;
  problem: ReadingProblem | null;
  content: Reading["content"] | null;
  mapping: Mapping | null;
  regions: PreviewRegion[];
  series: SeriesSample[];
  warnings: TableWarning[];
}

export async function previewOf(
  context: Context,
  order: Order,
  reading: Reading | { problem: ReadingProblem },
): Promise<ImportPreview> {
  const { teamId } = order;
  const edition = await editionOf(context, order);
  const nothing = {
    name: edition.name,
    problem: null,
    content: null,
    mapping: null,
    regions: [],
    series: [],
    warnings: [],
  };
  if ("problem" in reading) return { ...nothing, problem: reading.problem };
  const understood = {
    ...nothing,
    content: reading.content,
    series: reading.samples,
    warnings: reading.warnings,
  };

  if (reading.content === "observations") {
    const placements = await placeRegions(context, teamId, reading.regions, edition);
    const { destinations } = destinationsOf(context, placements);
    const steps = await planDatasets(context, teamId, edition, incomingDatasets(destinations));
    const outcomes = new Map(destinations.map(({ region }, at) => [region, steps[at]?.outcome]));
    const regions = placements.map((one) => describe(one, outcomes.get(one.region)));
    return { ...understood, mapping: reading.mapping, regions };
  }
  const placements = await placeRegions(context, teamId, reading.regions, edition);
  const steps = await planProjections(
    context,
    teamId,
    destinationsOf(context, placements).destinations,
  );
  const withNews = new Set(
    steps.filter(({ outcome }) => outcome === "created").map(({ region }) => region),
  );
  return {
    ...understood,
    regions: placements.map((one) =>
      describe(one, withNews.has(one.region) ? "created" : "unchanged"),
    ),
  };
}

function describe(
  { region, match, basis, suggestion, isWanted }: Placement<ReadRegion>,
  outcome: Outcome | undefined,
): PreviewRegion {
  const { code, name, aliases, within, population, from, to } = region;
  return {
    ...{ code, name, aliases, within, population, from, to },
    match: match && named(match),
    basis,
    suggestion: suggestion && named(suggestion),
    outcome: (isWanted && outcome) || null,
  };
}

function named({ id, name, code }: Candidate): RegionName {
  return { id, name, code };
}
