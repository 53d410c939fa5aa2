import { tableOptionsSchema } from "@cenario/tables";
import { InputError } from "@cenario/model";
import { z } from "zod";
import * as valid from "../validation.ts";

const code = valid.text(20_000);

const choices = z.object({
  name: valid.name.optional(),
  datasetId: valid.id.optional(),
  source: valid.text(5_000).optional(),
  credit: valid.text(5_000).optional(),
  licence: valid.text(5_000).optional(),
  regions: z.array(code).min(1, "Needs at least one region.").optional(),
  matches: z
    .array(z.object({ code, regionId: valid.id.optional() }))
    .superRefine(valid.distinct((match) => match.code))
    .default([]),
});

/** How to read a file and where to put it. It is plain JSON. */
export type ImportRequest = z.infer<typeof choices> & {
  options: z.infer<typeof tableOptionsSchema>;
};

export function parseRequest(input: { options?: unknown } | null | undefined): ImportRequest {
  // Apart from the rest, since a measure of null is not the same as none given.
  const options = tableOptionsSchema.safeParse(input?.options ?? {});
  if (options.error) {
    const [{ path, message }] = options.error.issues as [z.core.$ZodIssue];
    throw new InputError(z.core.toDotPath(["options", ...path]), message);
  }
  return { ...valid.parseInput(choices, input ?? {}), options: options.data };
}
