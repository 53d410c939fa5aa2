import type { StoredResult } from "../fits/results.ts";
import type { Snapshot } from "../reports/snapshot.ts";
import { translatorInto } from "./translation.ts";

type Reword = (text: string) => string;

/** The one list of a page's texts that people wrote. A model's document has its own translations. */
function withTexts(page: Snapshot, reword: Reword): Snapshot {
  function one<Part extends object>(part: Part, ...fields: (keyof Part)[]): Part {
    const texts = fields.flatMap((field) => {
      const text = part[field];
      return typeof text === "string" && text.trim() ? [[field, reword(text)] as const] : [];
    });
    return { ...part, ...Object.fromEntries(texts) };
  }
  function each<Part extends object>(parts: Part[], ...fields: (keyof Part)[]): Part[] {
    return parts.map((part) => one(part, ...fields));
  }
  function ofResult(result: StoredResult): StoredResult {
    if (result.way === "regions") return { ...result, rows: each(result.rows, "name") };
    if (result.way !== "weekly" || !result.against) return result;
    return { ...result, against: one(result.against, "name") };
  }
  return {
    ...one(page, "title", "description", "text"),
    charts: each(page.charts, "title"),
    occupancyBands: each(page.occupancyBands, "label"),
    pending: each(page.pending, "name"),
    claims: each(page.claims, "group", "label", "note"),
    scenarios: page.scenarios.map((scenario) => ({
      ...one(scenario, "name", "description"),
      region: one(scenario.region, "name"),
      parameterSets: each(scenario.parameterSets, "name", "source"),
      inputs: each(scenario.inputs, "source"),
      observations: each(scenario.observations, "name"),
    })),
    fits: page.fits.map((fit) => ({
      ...one(fit, "name"),
      datasets: each(fit.datasets, "name"),
      result: ofResult(fit.result),
    })),
    projections: page.projections.map((projection) => ({
      ...one(projection, "name"),
      region: one(projection.region, "name"),
    })),
  };
}

/** The page in `locale`, and those of its texts that stay as they were written. */
export function translatePage(
  page: Snapshot,
  locale?: string | null,
): Snapshot & { untranslated: string[] } {
  const translate = translatorInto(page.translations, locale);
  const untranslated = new Set<string>();
  const translated = withTexts(page, (original) => {
    const text = translate(original);
    if (text === undefined) untranslated.add(original);
    return text ?? original;
  });
  return { ...translated, untranslated: [...untranslated] };
}

export function textsOf(page: Snapshot): string[] {
  return translatePage(page).untranslated;
}
