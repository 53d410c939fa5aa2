import fs from "node:fs";
import path from "node:path";
import { parse } from "yaml";
import { z } from "zod";
import type { BuiltInClient } from "./client.ts";

/** By id, the input that the API's `create…` mutation takes. */
const items = z.record(z.string(), z.looseObject({})).default({});

const study = z.strictObject({
  regions: items,
  parameterSets: items,
  scenarios: items,
  comparisons: items,
  /** By slug. */
  publications: z.record(z.string(), z.looseObject({ comparisonId: z.string() })).default({}),
});

export type Study = z.infer<typeof study>;

export function readStudies(folder: string): Study[] {
  const files = fs.readdirSync(folder).filter((file) => file.endsWith(".yaml"));
  return files
    .sort()
    .map((file) =>
      study.parse(parse(fs.readFileSync(path.join(folder, file), "utf8"), { merge: true })),
    );
}

export async function putRegions(client: BuiltInClient, { regions }: Study): Promise<void> {
  for (const [id, input] of Object.entries(regions)) await client.put("Region", id, input);
}

/** A page gets a new version only when its study, its observations or the engine has changed. */
export async function publishStudy(client: BuiltInClient, study: Study): Promise<void> {
  const models = await currentModelVersions(client);
  for (const [id, input] of Object.entries(study.parameterSets)) {
    await client.put("ParameterSet", id, {
      modelVersion: models.get(String(input.modelId)),
      ...input,
    });
  }
  for (const [id, input] of Object.entries(study.scenarios))
    await client.put("Scenario", id, input);
  for (const [id, input] of Object.entries(study.comparisons))
    await client.put("Comparison", id, input);
  for (const [slug, { comparisonId, ...input }] of Object.entries(study.publications)) {
    await client.request(
      "mutation ($comparisonId: ID!, $input: PublishInput) { publish(comparisonId: $comparisonId, input: $input) { slug } }",
      { comparisonId, input: { slug, ...input } },
    );
  }
}

async function currentModelVersions(client: BuiltInClient): Promise<Map<string, number>> {
  const { models } = await client.request<{
    models: { nodes: { id: string; version: { number: number } }[] };
  }>('{ models(teamId: "cenario", first: 100) { nodes { id version { number } } } }', {});
  return new Map(models.nodes.map(({ id, version }) => [id, version.number]));
}
