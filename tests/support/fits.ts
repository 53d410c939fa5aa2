// Short ways to fit, and data to fit to.
import { simulate } from "@cenario/model";
import { addDays } from "@cenario/model/calendar";
import { catalogueModel } from "@cenario/model/catalogue";
import { subscribe } from "./subscribe.ts";
import { create } from "./work.ts";

export const START = "2021-03-01";
export const START_FIT =
  "mutation ($teamId: ID!, $input: FitInput!) { startFit(teamId: $teamId, input: $input) { id } }";
export const FOLLOW = "subscription ($id: ID!) { jobProgress(id: $id) { state progress failure } }";
export const BETA_AND_GAMMA = [
  { name: "beta", lower: 0.05, upper: 2 },
  { name: "gamma", lower: 0.02, upper: 1 },
];

export const seriesOf = (name, kind, measure, values, start = START) => ({
  name,
  kind,
  measure,
  dates: values.map((_, day) => addDays(start, day)),
  values,
});

/** A town's whole-number reports of an SIR outbreak with beta 0.5 and gamma 0.2, unless told otherwise. */
export async function createOutbreak(
  member,
  { name = "Town", days = 49, changes = [], ...given } = {},
) {
  const parameters = { N: 20_000, I0: 20, beta: 0.5, gamma: 0.2, h: 0.1, ...given };
  const { series } = simulate(catalogueModel("sir"), { start: START, days, parameters, changes });
  const counts = (output) => Array.from(series[output], Math.round);
  const region = await create(member, "Region", { name, population: parameters.N });
  const dataset = await create(member, "Dataset", {
    name: `${name} reports`,
    regionId: region.id,
    series: [
      seriesOf("ill", "OCCUPANCY", "ACTIVE", counts("I")),
      seriesOf("total", "CUMULATIVE", null, counts("cumulative")),
      seriesOf("in beds", "OCCUPANCY", null, counts("ward")),
    ],
  });
  return { ...dataset, regionId: region.id };
}

export async function startFit(member, input) {
  const variables = { teamId: member.teamId, input: { modelId: "sir", ...input } };
  return (await member.request(START_FIT, variables)).startFit.id;
}

/** The job's last state. */
export async function ended(member, id) {
  let last;
  for await (const { data } of subscribe(member, FOLLOW, { id })) last = data.jobProgress;
  return last;
}

/** Fits, and reads `fields` of the fit once it has succeeded. */
export async function fitted(member, input, fields) {
  const id = await startFit(member, input);
  const { state, failure } = await ended(member, id);
  if (state !== "SUCCEEDED") throw new Error(`${state}: ${failure}`);
  return (await member.request(`query ($id: ID!) { fit(id: $id) { id ${fields} } }`, { id })).fit;
}
