import { InputError } from "@cenario/model";
import type { Context } from "../context.ts";
import { quoted } from "../errors.ts";
import { LIMITS } from "../guards/limits.ts";
import type { Kind, Stored } from "./kind.ts";
import { getItem } from "./load.ts";

/** The item `id`, then its parent, and so on up. It is a mistake to meet `descendantId` there. */
export async function ancestry<Content extends { parentId?: string }>(
  context: Context,
  kind: Kind<Content>,
  id: string | undefined,
  descendantId?: string,
): Promise<Stored<Content>[]> {
  const line: Stored<Content>[] = [];
  const room = LIMITS.inheritanceDepth - (descendantId ? 1 : 0);
  for (let next = id; next !== undefined; next = line.at(-1)?.parentId) {
    const item = await getItem(context, kind, next);
    if (item.id === descendantId)
      throw new InputError("parentId", `${quoted(item.name)} would be its own ancestor.`);
    if (line.push(item) > room) {
      throw new InputError(
        "parentId",
        `The line of parents is over the limit inheritanceDepth, which is ${LIMITS.inheritanceDepth}.`,
      );
    }
  }
  return line;
}
