import type { CalendarDate } from "@cenario/model/calendar";
import type { Warnings } from "../warnings.ts";

/** One cell's figure. NaN is a row that has the date but leaves the cell empty. */
export interface Point {
  date: CalendarDate;
  value: number;
  row: number;
}

/** Where points come from, for messages. */
export interface Origin {
  heading: string;
  region: string;
  warnings: Warnings;
}

export function byDate(a: Point, b: Point): number {
  return a.date < b.date ? -1 : Number(a.date > b.date);
}

/** One point a date, in order. Rows that agree count once; rows that disagree leave a gap. */
export function withoutDuplicates(points: Point[], origin: Origin, sum: boolean): Point[] {
  const unique: Point[] = [];
  let disputed: Point | null = null;
  for (const point of points.sort(byDate)) {
    const last = unique.at(-1);
    if (last?.date !== point.date) unique.push(point);
    else if (sum) last.value += point.value;
    else if (Number.isNaN(last.value) && last !== disputed) unique[unique.length - 1] = point;
    else if (!Number.isNaN(point.value) && !agrees(last, point, origin)) {
      last.value = NaN;
      disputed = last;
    }
  }
  return unique;
}

function agrees(first: Point, second: Point, { heading, region, warnings }: Origin): boolean {
  const rows = [first.row, second.row];
  const detail = `${region}, ${first.date}`;
  if (first.value === second.value) {
    const message = "Rows repeat the same figure for a region and date, which was counted once.";
    warnings.add("duplicate-rows", heading, message, { rows, detail });
    return true;
  }
  const message = "Rows give different figures for a region and date, which was left as a gap.";
  warnings.add("conflicting-rows", heading, message, { rows, detail });
  return false;
}
