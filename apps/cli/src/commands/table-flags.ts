import type { TableOptions } from "@cenario/tables";
import { InvalidArgumentError, Option, type Command } from "commander";

export type Pair = [name: string, value: string];

/** The reader's options as Commander parses them. The reader itself checks their values. */
export interface TableFlags extends Omit<TableOptions, "where" | "columns"> {
  where?: Pair[];
  kind?: Pair[];
  measure?: Pair[];
  rename?: Pair[];
  ignore?: string[];
}

export function list(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

export function pairs(text: string, earlier: Pair[] = []): Pair[] {
  const at = text.indexOf("=");
  if (at < 1) throw new InvalidArgumentError("Write it as COLUMN=VALUE.");
  return [...earlier, [text.slice(0, at), text.slice(at + 1)]];
}

function year(text: string): number {
  if (!/^\d{4}$/.test(text)) throw new InvalidArgumentError("Write the year in four digits.");
  return Number(text);
}

/** Adds the flags of any command that reads a data file. */
export function withTableFlags(command: Command): Command {
  const choice = (flags: string, meaning: string, choices: string[]): Option =>
    new Option(flags, meaning).choices(choices);
  return command
    .option("--year <year>", "the year of the earliest date, where dates have none", year)
    .addOption(
      choice("--date-order <order>", "how to read 01/02/03", [
        "day-first",
        "month-first",
        "year-first",
      ]),
    )
    .addOption(choice("--weeks <system>", "how weeks are numbered", ["epidemiological", "iso"]))
    .addOption(choice("--decimal-mark <mark>", "what separates a fraction", [".", ","]))
    .option("--encoding <label>", "such as windows-1250")
    .option("--sheet <name>", "the workbook's sheet to read")
    .option("--region <code>", "the region of rows that name none")
    .option("--date-column <column>", "the column of dates")
    .option("--region-columns <column>", "a column of regions; repeat from the widest", list)
    .option("--regions-across", "each column beside the dates is a region")
    .option("--no-regions-across", "each column beside the dates is a series")
    .option("--group-columns <column>", "a column such as age or sex; repeatable", list)
    .option("--where <column=value>", "read only such rows; repeatable", pairs)
    .addOption(choice("--duplicates <rule>", "for rows of one region and date", ["report", "sum"]))
    .option("--kind <column=kind>", "cumulative, daily, weekly, occupancy or index", pairs)
    .option(
      "--measure <column=measure>",
      "cases, deaths, recovered, active, ward, icu, admissions or none",
      pairs,
    )
    .option("--rename <column=name>", "the name to store a series under", pairs)
    .option("--ignore <column>", "leave a series out", list);
}

export function tableOptionsOf(flags: TableFlags): TableOptions {
  const { where = [], kind = [], measure = [], rename = [], ignore = [], ...plain } = flags;
  const columns = [
    ...kind.map(([heading, value]) => ({ heading, kind: value })),
    ...measure.map(([heading, value]) => ({ heading, measure: value === "none" ? null : value })),
    ...rename.map(([heading, name]) => ({ heading, name })),
    ...ignore.map((heading) => ({ heading, ignore: true })),
  ];
  const filters = [...new Set(where.map(([column]) => column))].map((column) => ({
    column,
    values: where.filter(([name]) => name === column).map(([, value]) => value),
  }));
  return { ...plain, where: filters, columns: columns as TableOptions["columns"] };
}

const ADVICE = /\b([Ss]et|[Cc]heck|Give it a)(?: its| the option)? "([a-zA-Z]+)"/g;
const OPTION_ONLY_NAMES = /"(regionColumns|groupColumns|where)"/g;

/** The reader's messages name its options; on the command line those are flags. */
export function inTermsOfFlags(message: string): string {
  const flag = (option: string): string =>
    `--${option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
  return message
    .replace('Set "regionsAcross" to false', "Use --no-regions-across")
    .replace(ADVICE, (_, verb: string, option: string) => `${verb} ${flag(option)}`)
    .replace(OPTION_ONLY_NAMES, (_, option: string) => flag(option));
}
