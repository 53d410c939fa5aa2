// The reader's options as the text of a form's fields.

export const OPTION_NAMES = [
  "dateColumn",
  "dateOrder",
  "year",
  "weeks",
  "decimalMark",
  "encoding",
  "sheet",
  "region",
  "regionsAcross",
  "duplicates",
  "regionColumns",
  "groupColumns",
  "where",
] as const;

export type OptionName = (typeof OPTION_NAMES)[number];

/** Those with an entry on each line. */
export const LISTS: OptionName[] = ["regionColumns", "groupColumns", "where"];

interface Filter {
  column: string;
  values: string[];
}

export function textOf(name: OptionName, value: unknown): string {
  if (value === undefined) return "";
  if (name === "where")
    return (value as Filter[])
      .flatMap(({ column, values }) => values.map((one) => `${column}=${one}`))
      .join("\n");
  return Array.isArray(value) ? value.join("\n") : `${value as string | number | boolean}`;
}

export function optionOf(name: OptionName, text: string): unknown {
  const lines = text
    .split("\n")
    .map((line) => line.trim())
    .filter(Boolean);
  if (lines.length === 0) return undefined;
  if (name === "where") return filtersIn(lines);
  if (name === "year") return /^\d+$/.test(text.trim()) ? Number(text) : text;
  if (name === "regionsAcross") return text === "true";
  return LISTS.includes(name) ? lines : text;
}

function filtersIn(lines: string[]): Filter[] {
  const values = new Map<string, string[]>();
  for (const line of lines) {
    const [column = "", ...value] = line.split("=");
    values.set(column.trim(), [...(values.get(column.trim()) ?? []), value.join("=").trim()]);
  }
  return [...values].map(([column, values]) => ({ column, values }));
}
