import { parse, print } from "graphql";
import type { View } from "./view.ts";

/** The fields that lead from `Query` to a report's owner, with their arguments. */
export type ReportSource = string[];

export function publishedSource(slug: string, version: number): ReportSource {
  return [`publication(slug: ${JSON.stringify(slug)})`, `version(number: ${version})`];
}

export function liveSource(id: string): ReportSource {
  return [`comparison(id: ${JSON.stringify(id)})`];
}

export function nest(fields: string[], selection: string): string {
  return fields.reduceRight((inner, field) => `${field} { ${inner} }`, selection);
}

export function chartField({ output, from, to, period, quantity }: View): string {
  const args = [
    `output: ${JSON.stringify(output)}`,
    from && `from: "${from}"`,
    to && `to: "${to}"`,
    period !== "DAY" && `period: ${period}`,
    quantity !== "LEVEL" && `quantity: ${quantity}`,
  ];
  return `chart(${args.filter(Boolean).join(", ")})`;
}

/** A query that a reader can run to get a chart's numbers. */
export function chartQueryText(
  source: ReportSource,
  view: View,
  has: { draws: boolean; projections: boolean },
): string {
  const observed = "{ name dates values }";
  const selection = `
    curves { scenario { name } dates values summary { peak peakDate stillRising final finalDate } }
    ${has.projections ? "projections { projection { name } target dates values quantiles { level values } }" : ""}
    ${has.draws ? "estimates { curves { band { mean sd quantiles { level values } } } }" : ""}
    observed ${observed}
    ${view.later ? `laterObserved ${observed}` : ""}
    capacities { dates beds }`;
  return print(parse(`{ ${nest([...source, "report", chartField(view)], selection)} }`));
}
