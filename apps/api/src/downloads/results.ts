import { datesFrom } from "@cenario/model/calendar";
import type { Results } from "@cenario/tables";
import type { Snapshot } from "../reports/snapshot.ts";
import { modelOf } from "../models/parse.ts";

/** A snapshot's numbers, as the writers take them. */
export function resultsOf({ title, scenarios, engineVersion }: Snapshot, url: string): Results {
  const credits = scenarios.map(({ model }) => `${model.name}: ${modelOf(model.document).credit}`);
  const isRepeated = (name: string): boolean =>
    scenarios.filter((each) => each.name === name).length > 1;
  return {
    title,
    notes: [url, `Computed by Cenario's engine, version ${engineVersion}.`, ...new Set(credits)],
    scenarios: scenarios.map(({ name, model, region, start, days, series }, position) => {
      const definition = modelOf(model.document);
      return {
        name: isRepeated(name) ? `${name} (${position + 1})` : name,
        model: definition.id,
        region: region.code ?? region.name,
        dates: datesFrom(start, days + 1),
        outputs: definition.outputs.map(({ name, kind, measure }) => ({
          name,
          kind,
          measure,
          values: series.find(({ output }) => output === name)?.values ?? [],
        })),
      };
    }),
  };
}
