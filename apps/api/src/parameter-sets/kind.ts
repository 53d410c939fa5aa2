import { Origin, Prisma } from "@cenario/db";
import { InputError, resolveParameters } from "@cenario/model";
import { z } from "zod";
import type { Context } from "../context.ts";
import { quoted } from "../errors.ts";
import { ancestry } from "../items/ancestry.ts";
import type { Kind, Stored } from "../items/kind.ts";
import { modelOf } from "../models/parse.ts";
import { findModelVersion } from "../models/versions.ts";
import * as valid from "../validation.ts";
import { fitOrigin } from "./fit-origin.ts";

export const parameterValues = z
  .array(z.object({ name: valid.name, value: z.number() }))
  .max(2_000)
  .superRefine(valid.distinct(({ name }) => name))
  .default([]);

export type ParameterValues = z.infer<typeof parameterValues>;

export function byName(values: ParameterValues): Record<string, number> {
  return Object.fromEntries(values.map(({ name, value }) => [name, value]));
}

/** A set's values and where they come from, apart from what the set refers to. */
export const parameterSetFacts = z.object({
  values: parameterValues,
  origin: z.enum(Origin).default("TYPED"),
  source: valid.note,
  /** Present exactly when the origin is FIT. */
  fit: fitOrigin.optional(),
  /** The fit that an edited set began as. Its warnings stay with the values that are left. */
  formerFit: fitOrigin.optional(),
});

const content = parameterSetFacts.extend({
  modelId: valid.id,
  modelVersion: z.int(),
  parentId: valid.id.optional(),
});

export type ParameterSetContent = z.infer<typeof content>;
export type ParameterSet = Stored<ParameterSetContent>;

/** A bundle can say anything, so a set's claim to be a fit is held against its values. */
function checkFit({ origin, fit, values }: ParameterSetContent): void {
  if ((origin === "FIT") !== (fit !== undefined))
    throw new InputError("origin", "Only a fit makes a parameter set of origin FIT.");
  const given = new Map(values.map(({ name, value }) => [name, value]));
  const altered = fit?.estimates.find(({ name, value }) => given.get(name) !== value);
  if (altered)
    throw new InputError("values", `${quoted(altered.name)} is not the value that was fitted.`);
}

async function check(context: Context, set: ParameterSetContent, id: string): Promise<void> {
  checkFit(set);
  const version = await findModelVersion(context, set.modelId, set.modelVersion);
  if (!version)
    throw new InputError("modelVersion", `The model has no version ${set.modelVersion}.`);
  const parents = await ancestry(context, parameterSetKind, set.parentId, id);
  const stranger = parents.find(({ modelId }) => modelId !== set.modelId);
  if (stranger) throw new InputError("parentId", `${quoted(stranger.name)} is for another model.`);
  const values = [set, ...parents].reverse().flatMap((each) => each.values);
  try {
    resolveParameters(modelOf(version.document), byName(values));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.field.replace(/^parameters/, "values"), error.message);
  }
}

export const parameterSetKind: Kind<ParameterSetContent> = {
  id: "PARAMETER_SET",
  content,
  references: { modelId: "MODEL", parentId: "PARAMETER_SET" },
  read: (db, ids) => db.parameterSet.findMany({ where: { id: { in: ids } } }),
  check,
  write(db, id, set) {
    const { fit = Prisma.DbNull, formerFit = Prisma.DbNull } = set;
    const data = { parentId: null, ...set, fit, formerFit };
    return db.parameterSet.upsert({ where: { id }, create: { id, ...data }, update: data });
  },
};
