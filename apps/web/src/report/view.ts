import { addDays, isCalendarDate, type CalendarDate } from "@cenario/model/calendar";
import { firstValue } from "#site/first-value.ts";
import type { SearchParams } from "#site/route-props.ts";
import type { Report } from "./report.ts";

type Choice = Report["charts"][number];

/** What the reader is looking at. All of it is in the page's address. */
export interface View extends Pick<Choice, "output" | "scale" | "period" | "quantity"> {
  from?: CalendarDate;
  to?: CalendarDate;
  /** The positions of those shown. */
  scenarios: number[];
  /** Whether to overlay what was observed after publication. */
  later: boolean;
  table: boolean;
  /** Whether to work out Sobol indices even if that takes long. */
  indices?: boolean;
}

const SCALES = { linear: "LINEAR", log: "LOG" } as const;
const PERIODS = { day: "DAY", week: "EPI_WEEK" } as const;
const QUANTITIES = { level: "LEVEL", new: "NEW" } as const;

function meaningOf<Value>(words: Record<string, Value>, word?: string): Value | undefined {
  return Object.entries(words).find(([each]) => each === word)?.[1];
}

function wordFor<Value>(words: Record<string, Value>, value: Value): string {
  return Object.keys(words).find((word) => words[word] === value) ?? "";
}

export function spanOf({ scenarios }: Report): { first: CalendarDate; last: CalendarDate } {
  const ends = scenarios.flatMap(({ start, days }) => [start, addDays(start, days)]).sort();
  return { first: ends[0] ?? "", last: ends.at(-1) ?? "" };
}

function readDates(report: Report, params: SearchParams): Pick<View, "from" | "to"> {
  const { first, last } = spanOf(report);
  const [from, to] = [firstValue(params, "from"), firstValue(params, "to")].map((date) =>
    date && isCalendarDate(date) && date >= first && date <= last ? date : undefined,
  );
  if ((from ?? first) >= (to ?? last)) return {};
  return { from: from === first ? undefined : from, to: to === last ? undefined : to };
}

/** Whatever is missing or makes no sense gives way to the author's choice. */
export function readView(report: Report, params: SearchParams): View {
  const named = (wanted?: string): Report["outputs"] =>
    report.outputs.filter(({ name }) => name === wanted);
  const asked = named(firstValue(params, "output"));
  const [output] = [
    ...asked,
    ...report.charts.flatMap((each) => named(each.output)),
    ...report.outputs,
  ];
  const choice = report.charts.find((each) => each.output === output?.name);
  const quantity = meaningOf(QUANTITIES, firstValue(params, "quantity")) ?? choice?.quantity;
  const all = report.scenarios.map(({ position }) => position);
  const shown = all.filter((position) => [params.scenario].flat().includes(String(position)));
  return {
    output: output?.name ?? "",
    scale: meaningOf(SCALES, firstValue(params, "scale")) ?? choice?.scale ?? "LINEAR",
    period: meaningOf(PERIODS, firstValue(params, "period")) ?? choice?.period ?? "DAY",
    quantity: output?.kind === "CUMULATIVE" && quantity ? quantity : "LEVEL",
    ...readDates(report, params),
    scenarios: shown.length > 0 ? shown : all,
    later: firstValue(params, "later") === "1",
    table: firstValue(params, "tab") === "table",
    ...(firstValue(params, "indices") === "1" && { indices: true }),
  };
}

/** The shortest parameters that `readView` reads as this view. */
export function writeView(report: Report, view: View): URLSearchParams {
  const params = new URLSearchParams();
  const usual = readView(report, { output: view.output });
  if (view.output !== readView(report, {}).output) params.set("output", view.output);
  if (view.scale !== usual.scale) params.set("scale", wordFor(SCALES, view.scale));
  if (view.period !== usual.period) params.set("period", wordFor(PERIODS, view.period));
  if (view.quantity !== usual.quantity) params.set("quantity", wordFor(QUANTITIES, view.quantity));
  if (view.from) params.set("from", view.from);
  if (view.to) params.set("to", view.to);
  if (view.scenarios.length < usual.scenarios.length) {
    for (const position of view.scenarios) params.append("scenario", String(position));
  }
  if (view.later) params.set("later", "1");
  if (view.table) params.set("tab", "table");
  if (view.indices) params.set("indices", "1");
  return params;
}

export function addressOf(path: string, report: Report, view: View): string {
  const search = writeView(report, view).toString();
  return search ? `${path}?${search}` : path;
}

export function showsChoice(view: View, { output, period, quantity }: Choice): boolean {
  return view.output === output && view.period === period && view.quantity === quantity;
}
