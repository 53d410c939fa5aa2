import type { Measure, ObservedSeries, SeriesKind } from "@cenario/model/observations";
import type { TableOptions } from "./options.ts";
import type { TableWarning } from "./warnings.ts";

/** What a file holds, and how it was understood. All of it is plain JSON. */
export interface Table {
  /** In order of code. */
  regions: TableRegion[];
  warnings: TableWarning[];
  mapping: Mapping;
}

export interface TableRegion {
  /** As the file calls it, qualified only if namesakes need telling apart. Unique in the table. */
  code: string;
  /** Null if the file has no name for it other than its code. */
  name: string | null;
  /** The file's other identifiers for it, such as IBGE, ISO or FIPS codes. */
  aliases: string[];
  /** The wider areas that the file puts it in, from the widest. */
  within: string[];
  population: number | null;
  /** Of those that share a measure, the best comes first. */
  series: ObservedSeries[];
  /** Those about the whole file, and those about this region's rows. */
  warnings: TableWarning[];
}

export interface Mapping {
  format: "csv" | "xlsx";
  /** `long` has a column of dates, and `wide` a column for each date. */
  layout: "long" | "wide" | "projections";
  delimiter: string | null;
  /** Of a workbook, all its visible sheets. */
  sheets: string[];
  headerRow: number;
  rowCount: number;
  /** Every column but a wide file's dates, for a form to choose among. */
  headings: string[];
  /** What was settled, as options: correct any of them and read the file again with them. */
  options: TableOptions & { columns: ColumnMapping[] };
}

export interface ColumnMapping {
  heading: string;
  name?: string;
  kind?: SeriesKind;
  measure?: Measure | null;
  ignore: boolean;
}
