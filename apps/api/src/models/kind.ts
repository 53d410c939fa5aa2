import { z } from "zod";
import type { Kind, Stored } from "../items/kind.ts";

const content = z.object({ version: z.int() });

export type StoredModel = Stored<z.infer<typeof content>>;

export const modelKind: Kind<z.infer<typeof content>> = {
  id: "MODEL",
  content,
  references: {},
  read: (db, ids) => db.model.findMany({ where: { id: { in: ids } } }),
  write: (db, id, data) =>
    db.model.upsert({ where: { id }, create: { id, ...data }, update: data }),
  async copyVersions(db, fromId, modelId) {
    const versions = await db.modelVersion.findMany({ where: { modelId: fromId } });
    await db.modelVersion.createMany({
      data: versions.map((version) => ({ ...version, modelId })),
    });
  },
};
