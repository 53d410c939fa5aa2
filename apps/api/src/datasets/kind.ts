import type { Prisma } from "@cenario/db";
import { z } from "zod";
import type { Kind, Stored } from "../items/kind.ts";
import * as valid from "../validation.ts";

const content = z.object({
  regionId: valid.id,
  version: z.int(),
  importName: valid.name.optional(),
});

export type Dataset = Stored<z.infer<typeof content>>;

export const datasetKind: Kind<z.infer<typeof content>> = {
  id: "DATASET",
  content,
  references: { regionId: "REGION" },
  read: (db, ids) => db.dataset.findMany({ where: { id: { in: ids } } }),
  write: (db, id, data) =>
    db.dataset.upsert({ where: { id }, create: { id, ...data }, update: data }),
  async copyVersions(db, fromId, datasetId) {
    const versions = await db.datasetVersion.findMany({ where: { datasetId: fromId } });
    await db.datasetVersion.createMany({
      data: versions.map((version) => ({
        ...version,
        datasetId,
        series: version.series as Prisma.JsonArray,
        warnings: version.warnings as Prisma.JsonArray,
      })),
    });
  },
};
