// A backup is gzipped text: a heading, then for each table a line that names it, its rows in
// PostgreSQL's COPY format and a closing line, and last a line that shows that nothing is cut off.
import type pg from "pg";

export const FORMAT = "cenario-backup";
export const FORMAT_VERSION = 1;
export const END_OF_TABLE = "\\.";
export const END_OF_BACKUP = '"end"';

export interface Heading {
  format: typeof FORMAT;
  formatVersion: number;
  /** The tables are as these migrations left them. */
  migrations: string[];
}

export interface TableHeading {
  table: string;
  columns: string[];
}

export function copyTarget(client: pg.Client, { table, columns }: TableHeading): string {
  const names = columns.map((column) => client.escapeIdentifier(column));
  return `${client.escapeIdentifier(table)} (${names.join(", ")})`;
}

/** Rows then read the same on any server, whatever its own settings. */
export const PORTABLE_TEXT =
  "SET LOCAL TimeZone = 'UTC'; SET LOCAL DateStyle = 'ISO'; SET LOCAL extra_float_digits = 3";
