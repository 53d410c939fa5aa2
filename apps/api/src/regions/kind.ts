import { z } from "zod";
import { ancestry } from "../items/ancestry.ts";
import type { Kind, Stored } from "../items/kind.ts";
import * as valid from "../validation.ts";

const beds = z
  .array(z.object({ from: valid.calendarDate.nullable().default(null), beds: z.number().min(0) }))
  .max(5_000)
  .refine(
    (steps) =>
      steps.every(
        ({ from }, index) => index === 0 || (from ?? "") > (steps[index - 1]?.from ?? ""),
      ),
    "The dates must rise, and only the first step may have none.",
  )
  .default([]);

/** What is true of a region wherever it sits in the hierarchy. */
export const regionFacts = z.object({
  code: valid.name.optional(),
  population: z.number().positive().max(1e11).optional(),
  wardBeds: beds,
  icuBeds: beds,
});

const content = regionFacts.extend({ parentId: valid.id.optional() });

export type RegionContent = z.infer<typeof content>;
export type Region = Stored<RegionContent>;

export const regionKind: Kind<RegionContent> = {
  id: "REGION",
  content,
  references: { parentId: "REGION" },
  read: (db, ids) => db.region.findMany({ where: { id: { in: ids } } }),
  check: (context, { parentId }, id) => ancestry(context, regionKind, parentId, id),
  write(db, id, region) {
    const data = { code: null, parentId: null, population: null, ...region };
    return db.region.upsert({ where: { id }, create: { id, ...data }, update: data });
  },
};
