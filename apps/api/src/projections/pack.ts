import type { Projection, Projections } from "@cenario/tables";
import { pack, type Packed } from "../datasets/packed-series.ts";
import type { Reading, SeriesSample } from "../imports/reading.ts";
import { spanOf } from "../imports/span.ts";
import { middleOf, targetOf } from "./target.ts";

/** All that one model says of one region, in one scenario and from one date. */
export interface IncomingProjection extends Pick<
  Projection,
  "model" | "scenario" | "referenceDate"
> {
  /** What else sets it apart, such as "age_group 65+". */
  qualifiers: string[];
  figures: Packed;
}

const MOST_SAMPLES = 100;

export function packProjections({ projections, warnings }: Projections): Reading {
  const regions = groupsOf(projections, ({ location }) => location).map((ofRegion) => ({
    code: ofRegion[0].location,
    name: null,
    aliases: [],
    within: [],
    population: null,
    ...spanOf(ofRegion),
    projections: groupsOf(ofRegion, (one) => JSON.stringify(headingOf(one))).map((targets) => ({
      ...headingOf(targets[0]),
      figures: pack(targets.map(targetOf), warnings),
    })),
  }));
  const samples = groupsOf(projections, ({ target }) => target)
    .slice(0, MOST_SAMPLES)
    .map(sampleOf);
  return { content: "projections", regions, samples, warnings };
}

function headingOf({
  model,
  scenario,
  referenceDate,
  qualifiers,
}: Projection): Omit<IncomingProjection, "figures"> {
  return {
    model,
    scenario,
    referenceDate,
    qualifiers: qualifiers.map(({ name, value }) => `${name} ${value}`),
  };
}

function sampleOf(ofTarget: Projection[]): SeriesSample {
  const samples = ofTarget.map((projection) => {
    const { target: name, kind, measure, location: regionCode } = projection;
    const middle = middleOf(targetOf(projection));
    const dates = projection.dates.filter((_, at) => middle[at] !== null);
    return {
      name,
      kind,
      measure,
      regionCode,
      dates,
      values: middle.filter((value) => value !== null),
    };
  });
  const peakOf = ({ values }: SeriesSample): number =>
    values.reduce((most, value) => Math.max(most, value), 0);
  return samples.reduce((best, one) => (peakOf(one) > peakOf(best) ? one : best));
}

function groupsOf<T>(all: T[], keyOf: (one: T) => string): [T, ...T[]][] {
  const groups = new Map<string, [T, ...T[]]>();
  for (const one of all) {
    const group = groups.get(keyOf(one));
    if (group) group.push(one);
    else groups.set(keyOf(one), [one]);
  }
  return [...groups.values()];
}
