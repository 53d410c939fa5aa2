import type { TableWarning } from "@cenario/tables";
import { readableItems } from "../access/scopes.ts";
import { notFound } from "../errors.ts";
import { defineLoader, matched } from "../graphql/loader.ts";
import type { Target } from "./target.ts";

export interface Figures {
  targets: Target[];
  warnings: TableWarning[];
}

/** By the projection's id. */
export const loadFigures = defineLoader<string, Figures>(async ({ db, viewer }, ids) => {
  const rows = await db.projectionFigures.findMany({
    where: { projectionId: { in: ids }, projection: { item: readableItems(viewer) } },
  });
  return matched(ids, rows, ({ projectionId }) => projectionId).map(
    (row, at) => (row as Figures | null) ?? notFound("projection", ids[at] ?? ""),
  );
});
