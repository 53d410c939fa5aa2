import type { Prisma } from "@cenario/db";
import { z } from "zod";
import { attribution } from "../datasets/observations.ts";
import type { Kind, Stored } from "../items/kind.ts";
import * as valid from "../validation.ts";

const content = attribution.extend({
  regionId: valid.id,
  model: valid.text(10_000),
  scenario: valid.text(10_000).optional(),
  referenceDate: valid.calendarDate.optional(),
});

export type Projection = Stored<z.infer<typeof content>>;

export const projectionKind: Kind<z.infer<typeof content>> = {
  id: "PROJECTION",
  content,
  references: { regionId: "REGION" },
  read: (db, ids) => db.projection.findMany({ where: { id: { in: ids } } }),
  write: (db, id, data) =>
    db.projection.upsert({ where: { id }, create: { id, ...data }, update: data }),
  async copyVersions(db, fromId, projectionId) {
    const { targets, warnings, checksum } = await db.projectionFigures.findUniqueOrThrow({
      where: { projectionId: fromId },
    });
    await db.projectionFigures.createMany({
      data: {
        projectionId,
        checksum,
        targets: targets as Prisma.JsonArray,
        warnings: warnings as Prisma.JsonArray,
      },
    });
  },
};
