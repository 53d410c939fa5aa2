// The format of the files in studies/, which docs/studies.md describes.
import fs from "node:fs";
import path from "node:path";
import { parse } from "yaml";
import { z } from "zod";
import { PUBLISHERS } from "../comparisons/page.ts";
import * as valid from "../validation.ts";

const byId = <Entry extends z.ZodType>(
  entry: Entry,
): z.ZodDefault<z.ZodRecord<z.ZodString, Entry>> => z.record(z.string(), entry).default({});

/** The input that the API's `create…` mutation takes. */
const input = z.looseObject({});

const wanted = z.strictObject({
  name: valid.name,
  regionId: valid.id,
  series: z.array(z.string()).min(1),
  /** A dataset will do if each of the series has a value on this date, or on one of these. */
  on: z.union([valid.calendarDate.transform((date) => [date]), z.array(valid.calendarDate)]),
  publisher: z.enum(PUBLISHERS).optional(),
  /** What refers to it goes ahead without it. */
  optional: z.boolean().default(false),
});

/** The API's lists, written as maps so that `<<` can share their entries. */
const translations = byId(z.record(z.string(), z.string())).transform((languages) =>
  Object.entries(languages).map(([locale, texts]) => ({
    locale,
    texts: Object.entries(texts).map(([original, translated]) => ({ original, translated })),
  })),
);

const study = z.strictObject({
  regions: byId(input),
  observations: byId(wanted),
  fits: byId(z.looseObject({ name: valid.name })),
  parameterSets: byId(input),
  scenarios: byId(input),
  comparisons: byId(z.looseObject({ translations })),
  /** By slug. */
  publications: byId(z.looseObject({ comparisonId: z.string() })),
});

export type Study = z.infer<typeof study>;
export type Input = z.infer<typeof input>;
export type Wanted = z.infer<typeof wanted>;

export function readStudies(folder: string): Study[] {
  const files = fs.readdirSync(folder).filter((file) => file.endsWith(".yaml"));
  return files.sort().map((file) => {
    const text = fs.readFileSync(path.join(folder, file), "utf8");
    return study.parse(parse(text, { merge: true, maxAliasCount: -1 }));
  });
}
