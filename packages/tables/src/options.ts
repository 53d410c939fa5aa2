import { MEASURES, SERIES_KINDS } from "@cenario/model/observations";
import { z } from "zod";
import { TableError } from "./table-error.ts";

const heading = z.string().min(1);

/** What a user can settle or correct. All of it is plain JSON, and all of it optional. */
export const tableOptionsSchema = z
  .strictObject({
    /** The year of the earliest date, where dates have none. */
    year: z.int().min(1000).max(9999),
    dateOrder: z.enum(["day-first", "month-first", "year-first"]),
    /** Epidemiological weeks end on Saturday, ISO weeks on Sunday. */
    weeks: z.enum(["epidemiological", "iso"]),
    decimalMark: z.enum([".", ","]),
    /** A WHATWG label, such as `windows-1250`. */
    encoding: z.string().min(1),
    sheet: z.string().min(1),
    /** The region of rows that name none. */
    region: z.string().trim().min(1),
    dateColumn: heading,
    /** From the widest area to the smallest. */
    regionColumns: z.array(heading),
    /** True if each column beside the dates is a region, and not a series. */
    regionsAcross: z.boolean(),
    /** Columns such as age and sex, whose groups add up to a region's figure. */
    groupColumns: z.array(heading),
    /** Reads only the rows that have one of `values` in each of these columns. */
    where: z.array(z.strictObject({ column: heading, values: z.array(z.string()).min(1) })),
    /** `sum` adds up the rows of one region and date, for files that list batches of cases. */
    duplicates: z.enum(["report", "sum"]),
    /** `ignore` reads only the series that `columns` lists. */
    otherColumns: z.enum(["read", "ignore"]),
    /** Corrections, each to the series or column that the file heads `heading`. */
    columns: z.array(
      z.strictObject({
        heading,
        name: z.string().trim().min(1).optional(),
        kind: z.enum(SERIES_KINDS).optional(),
        measure: z.enum(MEASURES).nullable().optional(),
        ignore: z.boolean().optional(),
      }),
    ),
  })
  .partial();

export type TableOptions = z.infer<typeof tableOptionsSchema>;
export type ColumnOptions = NonNullable<TableOptions["columns"]>[number];

export interface Progress {
  bytesRead: number;
  totalBytes: number | null;
}

export interface ReadOptions extends TableOptions {
  onProgress?: (progress: Progress) => void;
  signal?: AbortSignal;
}

export function checkOptions(options: TableOptions): TableOptions {
  const parsed = tableOptionsSchema.safeParse(options);
  if (parsed.success) return parsed.data;
  const causes = parsed.error.issues.map(
    ({ path, message }) => `${path.join(".") || "options"}: ${message}`,
  );
  throw new TableError("bad-option", `The options are not valid. ${causes.join("; ")}.`);
}
