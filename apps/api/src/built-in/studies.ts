import type { Pending } from "../comparisons/page.ts";
import type { BuiltInClient } from "./client.ts";
import { findObservations, withInputValues, type Found } from "./observations.ts";
import { References } from "./references.ts";
import { ensureFit } from "./study-fits.ts";
import type { Input, Study } from "./study.ts";

export async function putRegions(client: BuiltInClient, { regions }: Study): Promise<void> {
  for (const [id, input] of Object.entries(regions)) await client.put("Region", id, input);
}

/** Makes as much of a study as its observations and finished fits allow. */
export class StudyPublisher {
  /** Whether a fit is under way, so that there is more to publish later. */
  isComputing = false;
  private readonly references = new References();
  private readonly datasets: Found[] = [];

  constructor(
    private readonly client: BuiltInClient,
    private readonly study: Study,
  ) {}

  /** A page gets a new version only when its study, its observations or the engine has changed. */
  async publish(): Promise<void> {
    const { client, study } = this;
    const models = await currentModelVersions(client);
    await this.findObservations();
    await this.startFits(models);
    await this.putEach("ParameterSet", study.parameterSets, (set) => withModelVersion(set, models));
    await this.putEach("Scenario", study.scenarios, (each) => withInputValues(each, this.datasets));
    for (const [id, input] of Object.entries(study.comparisons)) {
      const { value, pending } = this.references.partial(input);
      await client.put("Comparison", id, { ...value, pending: pending.map(asInput) });
    }
    for (const [slug, { comparisonId, ...input }] of Object.entries(study.publications)) {
      await client.request(
        "mutation ($comparisonId: ID!, $input: PublishInput) { publish(comparisonId: $comparisonId, input: $input) { slug } }",
        { comparisonId, input: { slug, ...input } },
      );
    }
  }

  private async findObservations(): Promise<void> {
    for (const [key, wanted] of Object.entries(this.study.observations)) {
      const { name, publisher, optional } = wanted;
      const found = await findObservations(this.client.newContext(), wanted);
      if (found) this.datasets.push(found);
      const pending: Pending[] = found ? [] : [{ name, publisher, cause: "no-observations" }];
      this.references.define(key, { id: found?.id, optional, pending });
    }
  }

  private async startFits(models: Map<string, number>): Promise<void> {
    for (const [key, fit] of Object.entries(this.study.fits)) {
      const { value, pending } = this.references.whole(fit);
      const state =
        value && (await ensureFit(this.client, withModelVersion(value, models), this.datasets));
      if (state?.cause) pending.push({ name: fit.name, ...state });
      if (state?.cause === "computing") this.isComputing = true;
      this.references.define(key, { ...(state?.cause === null && state), pending });
    }
  }

  private async putEach(
    type: "ParameterSet" | "Scenario",
    items: Record<string, Input>,
    complete: (input: Input) => Input,
  ): Promise<void> {
    for (const [id, input] of Object.entries(items)) {
      const { value, pending } = this.references.whole(input);
      if (value) await this.client.put(type, id, complete(value));
      this.references.define(id, { id: value ? id : undefined, pending });
    }
  }
}

function withModelVersion(input: Input, models: Map<string, number>): Input {
  return { modelVersion: models.get(String(input.modelId)), ...input };
}

/** GraphQL takes an enum's value by its name. */
function asInput({ cause, publisher, ...rest }: Pending): object {
  const nameOf = (value?: string): string | undefined => value?.toUpperCase().replace("-", "_");
  return { ...rest, cause: nameOf(cause), publisher: nameOf(publisher) };
}

async function currentModelVersions(client: BuiltInClient): Promise<Map<string, number>> {
  const { models } = await client.request<{
    models: { nodes: { id: string; version: { number: number } }[] };
  }>('{ models(teamId: "cenario", first: 100) { nodes { id version { number } } } }', {});
  return new Map(models.nodes.map(({ id, version }) => [id, version.number]));
}
