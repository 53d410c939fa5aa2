import { InputError } from "@cenario/model";
import { UNCERTAINTY_LIMITS, type FitDraws, type Uncertainty } from "@cenario/model/uncertainty";
import { z } from "zod";
import * as valid from "../validation.ts";

function shape<Kind extends string, Fields extends z.ZodRawShape>(
  kind: Kind,
  fields: Fields,
): z.ZodObject<{ parameter: z.ZodString; kind: z.ZodLiteral<Kind> } & Fields, z.core.$strict> {
  const takes = `A ${kind} distribution takes only ${Object.keys(fields).join(", ")}.`;
  return z.strictObject({ parameter: valid.name, kind: z.literal(kind), ...fields }, takes);
}

const number = z.number();
const centre = number.optional();

const distribution = z.discriminatedUnion("kind", [
  shape("within", { relative: number }),
  shape("uniform", { min: number, max: number }),
  shape("normal", { mean: centre, sd: number }),
  shape("log-normal", { median: centre, sdLog: number }),
  shape("triangular", { min: number, mode: centre, max: number }),
]);

const TOO_MANY = `At most ${UNCERTAINTY_LIMITS.parameters} parameters can be uncertain.`;

/** Only the shape is checked here. The engine checks its meaning against the model. */
export const statedUncertainty = z.object({
  parameters: z.array(valid.name).max(UNCERTAINTY_LIMITS.parameters, TOO_MANY).default([]),
  relative: number.optional(),
  distributions: z.array(distribution).max(UNCERTAINTY_LIMITS.parameters, TOO_MANY).default([]),
  fromFit: z.boolean().default(false),
  method: z.enum(["sampling", "polynomial-chaos"]).default("sampling"),
  draws: z.int().optional(),
  seed: z.int().optional(),
});

export type StatedUncertainty = z.infer<typeof statedUncertainty>;

/** What a user stated, as the engine takes it. `fit` is what `fromFit` would mean. */
export function engineUncertainty(
  { fromFit, ...stated }: StatedUncertainty,
  fit?: FitDraws,
): Uncertainty {
  if (!fromFit) return stated;
  if (fit) return { ...stated, fit };
  throw new InputError(
    "uncertainty.fromFit",
    "Needs a scenario whose parameter set, or one that it inherits from, is a fit with draws.",
  );
}
