import type { Row } from "@cenario/db";
import { readableItems } from "../access/scopes.ts";
import type { Context } from "../context.ts";
import { notFound } from "../errors.ts";
import { defineLoader, grouped } from "../graphql/loader.ts";
import { createItem, editItem, type Provenance } from "../items/save.ts";
import { parseInput } from "../validation.ts";
import { modelKind, type StoredModel } from "./kind.ts";
import { modelDocument, modelOf } from "./parse.ts";

interface ModelFields {
  name?: string | null;
  description?: string | null;
  document?: string | null;
}

/** Newest first. */
export const loadModelVersions = defineLoader<string, Row.ModelVersion[]>(
  async ({ db, viewer }, ids) => {
    const versions = await db.modelVersion.findMany({
      where: { modelId: { in: ids }, model: { item: readableItems(viewer) } },
      orderBy: { number: "desc" },
    });
    return grouped(ids, versions, ({ modelId }) => modelId);
  },
);

export async function findModelVersion(
  context: Context,
  modelId: string,
  number: number,
): Promise<Row.ModelVersion | undefined> {
  return (await loadModelVersions(context, modelId)).find((version) => version.number === number);
}

export async function getModelVersion(
  context: Context,
  modelId: string,
  number: number,
): Promise<Row.ModelVersion> {
  const version = await findModelVersion(context, modelId, number);
  if (!version) throw notFound("model version", `${modelId}, ${number}`);
  return version;
}

/** Call it inside `changeTeam`. */
export async function createModel(
  context: Context,
  teamId: string,
  input: ModelFields,
  provenance?: Provenance,
): Promise<StoredModel> {
  const document = parseInput(modelDocument, input.document, "document");
  const definition = modelOf(document);
  const fields = {
    name: input.name ?? definition.name,
    description: input.description ?? definition.description,
    version: 1,
  };
  const model = await createItem(context, modelKind, teamId, fields, provenance);
  await context.db.modelVersion.create({ data: { modelId: model.id, number: 1, document } });
  return model;
}

/** Call it inside `changeTeam`. A document that differs from the current one is a new version. */
export async function editModel(
  context: Context,
  model: StoredModel,
  patch: ModelFields,
): Promise<StoredModel> {
  const current = await getModelVersion(context, model.id, model.version);
  const document = parseInput(modelDocument, patch.document ?? current.document, "document");
  let { version } = model;
  if (document !== current.document) {
    modelOf(document);
    const [latest = current] = await loadModelVersions(context, model.id);
    version = latest.number + 1;
    await context.db.modelVersion.create({
      data: { modelId: model.id, number: version, document },
    });
  }
  return editItem(context, modelKind, model, { ...patch, version });
}
