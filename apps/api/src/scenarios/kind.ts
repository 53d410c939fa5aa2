import { Prisma } from "@cenario/db";
import { checkScenario, InputError } from "@cenario/model";
import { checkUncertainty } from "@cenario/model/uncertainty";
import type { z } from "zod";
import type { Context } from "../context.ts";
import { datasetKind } from "../datasets/kind.ts";
import { quoted } from "../errors.ts";
import type { Kind, Stored } from "../items/kind.ts";
import { findItem } from "../items/load.ts";
import { modelOf } from "../models/parse.ts";
import * as valid from "../validation.ts";
import { course } from "./course.ts";
import { runInputsOf, uncertaintyOf } from "./resolved.ts";
import { resolveScenario } from "./resolve.ts";

const content = course.extend({
  regionId: valid.id,
  parameterSetId: valid.id,
  datasetId: valid.id.optional(),
});

export type ScenarioContent = z.infer<typeof content>;
export type StoredScenario = Stored<ScenarioContent>;

async function check(context: Context, fields: ScenarioContent, id: string): Promise<void> {
  const dataset = await findItem(context, datasetKind, fields.datasetId);
  if (dataset && dataset.regionId !== fields.regionId) {
    throw new InputError("datasetId", `${quoted(dataset.name)} is of another region.`);
  }
  const resolved = await resolveScenario(context, { ...fields, id, name: "", description: "" });
  const { document, scenario } = runInputsOf(resolved);
  checkScenario(modelOf(document), scenario);
  const uncertainty = uncertaintyOf(resolved);
  if (uncertainty) checkUncertainty(modelOf(document), scenario, uncertainty);
}

export const scenarioKind: Kind<ScenarioContent> = {
  id: "SCENARIO",
  content,
  references: { regionId: "REGION", parameterSetId: "PARAMETER_SET", datasetId: "DATASET" },
  read: (db, ids) => db.scenario.findMany({ where: { id: { in: ids } } }),
  check,
  write(db, id, scenario) {
    const data = {
      datasetId: null,
      solver: Prisma.DbNull,
      uncertainty: Prisma.DbNull,
      ...scenario,
    };
    return db.scenario.upsert({ where: { id }, create: { id, ...data }, update: data });
  },
};
