import { graphql, type ResultOf } from "#graphql/graphql.ts";

export const AskableFields = graphql(`
  fragment AskableFields on Report {
    differingAssumptions {
      subject
      name
    }
    scenarios {
      id
      name
      uncertainty {
        method
      }
      region {
        wardBeds {
          beds
        }
        icuBeds {
          beds
        }
      }
      changes {
        parameter
        from
        until
        set
        scale
      }
      resolvedValues {
        name
        value
        meaning
      }
      definition {
        population
        outputs {
          name
          label
          capacity
        }
      }
    }
  }
`);

export const SavedFields = graphql(`
  fragment SavedFields on Question {
    scenarioId
    kind
    output
    limit
    probability
    levers {
      kind
      parameter
      change
      from
      min
      max
      earliest
      latest
      keepLength
      steps
      spacing
    }
  }
`);

export type Askable = ResultOf<typeof AskableFields>;
export type Scenario = Askable["scenarios"][number];
/** A question as the form holds it and the page's address keeps it. */
export type Draft = ReturnType<typeof graphql.scalar<"QuestionInput">>;
export type DraftLever = Draft["levers"][number];
export type Shape = "decision" | "curve" | "map";

export const keyOf = ({ kind, change, parameter }: DraftLever): string =>
  `${kind ?? "PARAMETER"} ${change ?? parameter}`;

/** All that can move in a scenario: its changes, the last first, and then its parameters. */
export function leversOf({ changes, resolvedValues, definition }: Scenario): DraftLever[] {
  const ofChanges = changes.map(({ parameter, from }, change): DraftLever[] => [
    { kind: "CHANGE_SIZE", change, parameter, from },
    { kind: "CHANGE_START", change, parameter, from },
  ]);
  const isPopulation = (name: string): number => Number(name === definition.population);
  const parameters = resolvedValues
    .toSorted((a, b) => isPopulation(a.name) - isPopulation(b.name))
    .map(({ name }): DraftLever => ({ kind: "PARAMETER", parameter: name }));
  return [...ofChanges.toReversed().flat(), ...parameters];
}

export function hasBeds({ region, definition }: Scenario, output: string): boolean {
  const capacity = definition.outputs.find(({ name }) => name === output)?.capacity;
  return capacity ? { WARD: region.wardBeds, ICU: region.icuBeds }[capacity].length > 0 : false;
}

/** The likeliest levers come first: the scenario's changes, then what its fellows differ in. */
function likelyLevers({ differingAssumptions }: Askable, scenario: Scenario): DraftLever[] {
  const isLikely = ({ kind, parameter }: DraftLever): number =>
    Number(
      kind !== "PARAMETER" ||
        differingAssumptions.some(
          ({ subject, name }) => subject === "PARAMETER" && name === parameter,
        ),
    );
  return leversOf(scenario).toSorted((a, b) => isLikely(b) - isLikely(a));
}

/** Asks about intensive care where its beds are known, and draws a curve where none are. */
export function firstDraft(report: Askable, scenario: Scenario): Draft {
  const { outputs } = scenario.definition;
  const limited = outputs.filter(({ name }) => hasBeds(scenario, name));
  const output = limited.find(({ capacity }) => capacity === "ICU") ?? limited[0] ?? outputs[0];
  return {
    scenarioId: scenario.id,
    kind: limited.length > 0 ? "DECISION" : "SWEEP",
    levers: likelyLevers(report, scenario).slice(0, 1),
    output: output?.name ?? "",
  };
}

export function shapeOf({ kind, levers }: Draft): Shape {
  if (kind === "DECISION") return "decision";
  return levers.length > 1 ? "map" : "curve";
}

export function reshaped(draft: Draft, shape: Shape, report: Askable, scenario: Scenario): Draft {
  const kept = draft.levers.slice(0, 1);
  if (shape === "curve") return { ...draft, kind: "SWEEP", levers: kept };
  if (shape === "decision") {
    const levers = kept.map((lever) => ({ ...lever, steps: null, spacing: null }));
    return { ...draft, kind: "DECISION", levers };
  }
  const others = likelyLevers(report, scenario).filter(
    (lever) => !kept.map(keyOf).includes(keyOf(lever)),
  );
  return { ...draft, kind: "SWEEP", levers: [...kept, ...others.slice(0, 1)] };
}

/** Equal drafts give equal text, whatever order their fields were set in. */
export function writeDraft(draft: Draft): string {
  return JSON.stringify(draft, (_, value: unknown) => {
    if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
    const given = Object.entries(value).filter(([, entry]) => entry !== null);
    return Object.fromEntries(given.sort(([a], [b]) => (a < b ? -1 : 1)));
  });
}
