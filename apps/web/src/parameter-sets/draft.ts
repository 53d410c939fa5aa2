import type { Picked } from "#workspace/item-picker.tsx";
import type { ParameterSet } from "./parameter-set.ts";

export interface SetDraft extends Pick<
  ParameterSet,
  "name" | "description" | "origin" | "source" | "values"
> {
  model: Picked | null;
  /** Null for the model's latest. */
  modelVersion: number | null;
  parent: Picked | null;
}

export const BLANK: SetDraft = {
  name: "",
  description: "",
  origin: "TYPED",
  source: "",
  values: [],
  model: null,
  modelVersion: null,
  parent: null,
};

export function draftOf(set: ParameterSet): SetDraft {
  const { name, description, origin, source, values, model, modelVersion, parent } = set;
  return {
    name,
    description,
    origin,
    source,
    model,
    parent,
    values: values.map(({ name, value }) => ({ name, value })),
    modelVersion: modelVersion.number,
  };
}

type Patch = Omit<SetDraft, "model" | "parent"> & { parentId: string | null };

export function patchOf({ model, parent, values, ...plain }: SetDraft): Patch {
  // In one order, so that retyping a value as it was changes nothing.
  const sorted = values.toSorted((a, b) => (a.name < b.name ? -1 : 1));
  return { ...plain, parentId: parent?.id ?? null, values: sorted };
}
