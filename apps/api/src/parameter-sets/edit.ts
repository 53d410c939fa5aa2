import { isSame } from "../checksum.ts";
import type { Context } from "../context.ts";
import { editItem } from "../items/save.ts";
import { parseInput } from "../validation.ts";
import { byName, parameterSetKind, type ParameterSet, type ParameterSetContent } from "./kind.ts";

/** All that decides a set's values, and what it says of their origin. */
function substanceOf({ values, modelVersion, parentId, origin }: ParameterSetContent): unknown {
  return { values: byName(values), modelVersion, parentId, origin };
}

/** Call it inside `changeTeam`. A fitted set whose values change becomes a typed one. */
export function editParameterSet(
  context: Context,
  set: ParameterSet,
  patch: object,
): Promise<ParameterSet> {
  const edited = parseInput(parameterSetKind.content, { ...set, ...patch });
  if (!set.fit || isSame(substanceOf(set), substanceOf(edited)))
    return editItem(context, parameterSetKind, set, patch);
  const origin = edited.origin === "FIT" ? "TYPED" : edited.origin;
  const unfitted = { ...patch, origin, fit: null, formerFit: set.fit };
  return editItem(context, parameterSetKind, set, unfitted);
}
