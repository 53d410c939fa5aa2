import { distinct } from "#report/distinct.ts";
import type { RegionFits } from "../results/fragments.ts";

export interface CutOff {
  date: string;
  rows: RegionFits["rows"];
}

/** Fits by region in date order, if they are of one model and each ends on a date of its own. */
export function cutOffsOf(fits: { modelId: string; rows: RegionFits["rows"] }[]): CutOff[] {
  const cutOffs = fits.flatMap(({ rows }) => {
    const [date, another] = distinct(rows.flatMap(({ window }) => window?.last ?? []));
    return date && !another ? { date, rows } : [];
  });
  const isSeries =
    cutOffs.length > 1 &&
    distinct(fits, ({ modelId }) => modelId).length === 1 &&
    distinct(cutOffs, ({ date }) => date).length === fits.length;
  return isSeries ? cutOffs.sort((a, b) => a.date.localeCompare(b.date)) : [];
}
