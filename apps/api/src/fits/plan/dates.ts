import { InputError } from "@cenario/model";
import { addDays, daysBetween } from "@cenario/model/calendar";
import { firstWaveEnd, type FitWindow } from "@cenario/model/fit";
import type { ObservedSeries } from "@cenario/model/observations";
import { LIMITS } from "../../guards/limits.ts";
import type { FitRequest } from "../request.ts";

export interface FitDates {
  start: string;
  window: FitWindow;
  /** The last observation. Those after the window are forecast. */
  end: string;
}

/** The model starts with the window, and the window with the first count above 0. */
export function datesOf(request: FitRequest, series: ObservedSeries[]): FitDates {
  const { window } = request;
  const counted = series.flatMap(
    ({ dates, values }) => dates[values.findIndex((v) => v > 0)] ?? [],
  );
  const first = window.first ?? request.start ?? counted.sort()[0];
  const end = series
    .flatMap(({ dates }) => dates.at(-1) ?? [])
    .sort()
    .at(-1);
  if (!first || !end) throw new InputError("series", "There is no observation above 0 to fit.");
  const start = request.start ?? first;
  if (start > first) throw new InputError("start", `Must be ${first} or earlier, like the window.`);
  if (first >= end) {
    const field = window.first ? "window.first" : request.start ? "start" : "series";
    throw new InputError(field, `The observations end on ${end}, which leaves too few to fit.`);
  }
  const horizon = addDays(start, LIMITS.horizonDays);
  const last =
    [window.last ?? (window.firstWaveOnly ? waveEnd(series, first) : null) ?? end, end].sort()[0] ??
    end;
  if (last <= first) throw new InputError("window.last", `Must be after ${first}.`);
  if (last > horizon) {
    const message = `The fit spans ${daysBetween(start, last)} days, which is over the limit horizonDays of ${LIMITS.horizonDays}.`;
    throw new InputError("window.last", message);
  }
  return { start, window: { first, last }, end: end < horizon ? end : horizon };
}

/** Read from the first series, which is the model's main one. */
function waveEnd([series]: ObservedSeries[], first: string): string | null {
  if (!series) return null;
  const from = series.dates.filter((date) => date < first).length;
  return firstWaveEnd({
    ...series,
    dates: series.dates.slice(from),
    values: series.values.slice(from),
  });
}
