import { quote } from "./table-error.ts";

export type WarningCode =
  | "encoding-assumed"
  | "other-sheets"
  | "rows-skipped"
  | "short-rows"
  | "column-skipped"
  | "region-assumed"
  | "dates-assumed"
  | "thousands-assumed"
  | "kind-assumed"
  | "kind-doubtful"
  | "withheld-values"
  | "fractional-counts"
  | "duplicate-rows"
  | "conflicting-rows"
  | "falling-cumulative"
  | "negative-values"
  | "carried-forward"
  | "groups-combined"
  | "projections"
  | "crossing-quantiles"
  | "not-pulled";

/** Something a user should check. One warning covers every instance in its column. */
export interface TableWarning {
  code: WarningCode;
  /** The first 1,000 rows concerned, from 1 as a spreadsheet numbers them. */
  rows: number[];
  column: string | null;
  message: string;
}

interface Instance {
  rows: number[];
  detail?: string;
}

interface Tally extends TableWarning {
  count: number;
  examples: string[];
}

const ROWS_KEPT = 1000;
const EXAMPLES_SHOWN = 10;

export class Warnings {
  readonly #tallies = new Map<string, Tally>();
  readonly #whole: Warnings | undefined;

  /** For one part of a file, `whole` is told of each warning too. */
  constructor(whole?: Warnings) {
    this.#whole = whole;
  }

  add(code: WarningCode, column: string | null, message: string, instance?: Instance): void {
    this.#whole?.add(code, column, message, instance);
    const key = `${code}\n${column}\n${message}`;
    const tally = this.#tallies.get(key) ?? {
      code,
      rows: [],
      column,
      message,
      count: 0,
      examples: [],
    };
    this.#tallies.set(key, tally);
    if (!instance) return;
    tally.count++;
    if (tally.rows.length < ROWS_KEPT) tally.rows.push(...instance.rows);
    if (tally.examples.length < EXAMPLES_SHOWN) tally.examples.push(describe(instance));
  }

  list(): TableWarning[] {
    return [...this.#tallies.values()].map(({ code, rows, column, message, count, examples }) => {
      const more = count > examples.length ? `; and ${count - examples.length} more` : "";
      const where = column === null ? "" : `Column ${quote(column)}: `;
      const cases = count > 0 ? ` See ${examples.join("; ")}${more}.` : "";
      const sorted = [...new Set(rows)].sort((a, b) => a - b).slice(0, ROWS_KEPT);
      return { code, rows: sorted, column, message: `${where}${message}${cases}` };
    });
  }
}

function describe({ rows, detail }: Instance): string {
  const where = `${rows.length > 1 ? "rows" : "row"} ${rows.join(" and ")}`;
  return detail ? `${where} (${detail})` : where;
}
