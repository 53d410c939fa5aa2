import type { Change } from "@cenario/model";
import { canonicalJson } from "../checksum.ts";
import { modelOf } from "../models/parse.ts";
import { tracedValuesOf } from "../scenarios/resolved.ts";
import { describeUncertainty } from "../uncertainty/describe.ts";
import type { Report, ReportScenario } from "./report.ts";

export type Subject =
  | "REGION"
  | "MODEL"
  | "DATA"
  | "START"
  | "HORIZON"
  | "PARAMETER"
  | "CHANGES"
  | "INPUT"
  | "SOLVER"
  | "UNCERTAINTY";

export interface DifferingAssumption {
  subject: Subject;
  name: string | null;
  texts: (string | null)[];
  numbers: (number | null)[];
}

/** What a scenario assumes of one thing: `value` decides whether two differ, `text` words it. */
type Reading = { value: unknown; text: string } | null;

const worded = (text: string): Reading => ({ value: text, text });
const counted = (value: number | undefined): Reading =>
  value === undefined ? null : { value, text: String(value) };

export function differingAssumptions({ scenarios }: Report): DifferingAssumption[] {
  function row(
    subject: Subject,
    name: string | null,
    read: (scenario: ReportScenario) => Reading,
  ): DifferingAssumption[] {
    const readings = scenarios.map(read);
    if (new Set(readings.map((reading) => canonicalJson(reading?.value))).size === 1) return [];
    const texts = readings.map((reading) => reading?.text ?? null);
    const numbers = readings.map((reading) =>
      typeof reading?.value === "number" ? reading.value : null,
    );
    return [{ subject, name, texts, numbers }];
  }
  const namesOf = (names: (scenario: ReportScenario) => { name: string }[]): string[] => [
    ...new Set(scenarios.flatMap(names).map(({ name }) => name)),
  ];
  const values = scenarios.map(
    (each) =>
      new Map(tracedValuesOf(each, each.definition).map(({ name, value }) => [name, value])),
  );

  return [
    ...row("REGION", null, ({ region }) => ({ value: region.id, text: region.name })),
    ...row("MODEL", null, versionedModelOf),
    ...row("DATA", null, dataOf),
    ...row("START", null, ({ start }) => worded(start)),
    ...row("HORIZON", null, ({ days }) => counted(days)),
    ...namesOf(({ definition }) => definition.parameters).flatMap((name) =>
      row("PARAMETER", name, ({ position }) => counted(values[position]?.get(name))),
    ),
    ...row("CHANGES", null, ({ changes }) =>
      changes.length > 0 ? worded(changes.map(describeChange).join("; ")) : null,
    ),
    ...namesOf(({ inputs }) => inputs).flatMap((name) =>
      row("INPUT", name, (scenario) => inputOf(scenario, name)),
    ),
    ...row("SOLVER", null, ({ solver }) =>
      solver ? worded(Object.values(solver).join(", ")) : null,
    ),
    ...row("UNCERTAINTY", null, ({ uncertainty }) =>
      uncertainty ? worded(describeUncertainty(uncertainty)) : null,
    ),
  ];
}

function versionedModelOf({ model, definition }: ReportScenario): Reading {
  // A name that was given apart from the document has no translation in it.
  const name = model.name === modelOf(model.document).name ? definition.name : model.name;
  return { value: model.document, text: `${name}, version ${model.version}` };
}

function dataOf({ observations }: ReportScenario): Reading {
  if (observations.length === 0) return null;
  return {
    value: observations.map(({ id, version }) => [id, version]),
    text: observations.map(({ name, version }) => `${name}, version ${version}`).join("; "),
  };
}

function inputOf({ inputs }: ReportScenario, name: string): Reading {
  const input = inputs.find((each) => each.name === name);
  return input
    ? { value: input.values, text: input.source || `${input.values.length} days of values` }
    : null;
}

function describeChange({ parameter, set, scale, from, until, rampDays, trigger }: Change): string {
  return [
    set === undefined ? `${parameter} × ${scale}` : `${parameter} = ${set}`,
    `from ${from}`,
    until && `until ${until}`,
    rampDays && `over ${rampDays} days`,
    trigger && `once ${trigger.output} passes ${trigger.above}`,
    trigger?.releaseBelow !== undefined && `and until it falls under ${trigger.releaseBelow}`,
  ]
    .filter(Boolean)
    .join(" ");
}
