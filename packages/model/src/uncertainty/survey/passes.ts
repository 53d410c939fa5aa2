import type { Ensemble } from "../draws/ensemble.ts";
import type { Measure } from "./measure.ts";

export interface Column {
  measure: Measure;
  /** Within the measure. */
  index: number;
}

/** As many columns as fit in memory for all draws. The draws are run anew for each pass. */
export interface Pass {
  columns: Column[];
  ensembles: Ensemble[];
}

export function splitIntoPasses(measures: Measure[], widest: number): Pass[] {
  const all = measures.flatMap((measure) =>
    Array.from({ length: measure.width }, (_, index) => ({ measure, index })),
  );
  return Array.from({ length: Math.ceil(all.length / widest) }, (_, pass) => {
    const columns = all.slice(pass * widest, (pass + 1) * widest);
    const sources = [...new Set(columns.map(({ measure }) => measure))].flatMap((m) => m.sources);
    return { columns, ensembles: [...new Set(sources.map(({ ensemble }) => ensemble))] };
  });
}
