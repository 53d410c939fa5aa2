import { assertInputObjectType, execute, parse, type GraphQLSchema } from "graphql";
import { actingFor, BUILT_IN_TEAM } from "../access/viewer.ts";
import { createContext, type Context } from "../context.ts";
import type { Services } from "../services.ts";

type ItemTypeName = "Region" | "Dataset" | "Model" | "ParameterSet" | "Scenario" | "Comparison";

interface Saved {
  id: string;
  revision: number;
}

/** Calls the ordinary API as the built-in team. Its one privilege is to choose its items' ids. */
export class BuiltInClient {
  constructor(
    private readonly services: Services,
    private readonly schema: GraphQLSchema,
  ) {}

  newContext(): Context {
    return createContext(this.services, actingFor(BUILT_IN_TEAM));
  }

  async request<Data>(
    source: string,
    variableValues: Record<string, unknown>,
    newId?: string,
  ): Promise<Data> {
    const contextValue = this.newContext();
    if (newId) contextValue.newItemId = () => newId;
    const { data, errors } = await execute({
      schema: this.schema,
      document: parse(source),
      variableValues,
      contextValue,
    });
    if (errors?.[0]) throw errors[0].originalError ?? errors[0];
    return data as Data;
  }

  async find(id: string): Promise<Saved | null> {
    return (
      await this.request<{ item: Saved | null }>(
        "query ($id: ID!) { item(id: $id) { id revision } }",
        { id },
      )
    ).item;
  }

  /** Makes the public item `id`, or brings it up to date. `input` is what `create…` takes. */
  async put(type: ItemTypeName, id: string, input: object): Promise<void> {
    const existing = await this.find(id);
    await (existing ? this.update(type, existing, input) : this.create(type, id, input));
    await this.share(id);
  }

  async share(id: string): Promise<void> {
    await this.request(
      "mutation ($id: ID!, $revision: Int!) { shareItem(id: $id, revision: $revision) { id } }",
      { ...(await this.find(id)) },
    );
  }

  /** What an earlier start noted. */
  async recall(name: string): Promise<string | undefined> {
    const where = { key: `built-in-${name}` };
    return (await this.services.database.prisma.setting.findUnique({ where }))?.value;
  }

  async remember(name: string, value: string): Promise<void> {
    const key = `built-in-${name}`;
    await this.services.database.prisma.setting.upsert({
      where: { key },
      create: { key, value },
      update: { value },
    });
  }

  /** Skips `work` if it was last completed with the same fingerprint. */
  async unlessDone(name: string, fingerprint: string, work: () => Promise<void>): Promise<void> {
    if ((await this.recall(name)) === fingerprint) return;
    await this.remember(name, "");
    await work();
    await this.remember(name, fingerprint);
  }

  private create(type: ItemTypeName, id: string, input: object): Promise<{ saved: Saved }> {
    const source = `mutation ($teamId: ID!, $input: ${type}Input!) { saved: create${type}(teamId: $teamId, input: $input) { id revision } }`;
    return this.request(source, { teamId: BUILT_IN_TEAM, input }, id);
  }

  /** A field that `input` leaves out is cleared, so the item ends up as a new one would. */
  private update(type: ItemTypeName, existing: Saved, input: object): Promise<{ saved: Saved }> {
    const source = `mutation ($id: ID!, $revision: Int!, $input: ${type}Patch!) { saved: update${type}(id: $id, revision: $revision, input: $input) { id revision } }`;
    const fields = Object.keys(
      assertInputObjectType(this.schema.getType(`${type}Patch`)).getFields(),
    );
    const given = input as Record<string, unknown>;
    return this.request(source, {
      ...existing,
      input: Object.fromEntries(fields.map((field) => [field, given[field] ?? null])),
    });
  }
}
