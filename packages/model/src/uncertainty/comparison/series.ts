import { addDays, type CalendarDate } from "../../calendar/index.ts";
import type { Ensemble } from "../draws/ensemble.ts";
import { surveyCurve } from "../survey/band.ts";
import { DENSITY_POINTS, densityOf } from "../survey/density.ts";
import { chanceOf, surveyFigures } from "../survey/figures.ts";
import type { Later, Source } from "../survey/measure.ts";
import type { Survey } from "../survey/survey.ts";
import { asDates } from "./dates.ts";
import type { Lens } from "./lens.ts";
import type { SeriesResult } from "./result.ts";

/** The survey of a comparison, with the request's choices for all of its results. */
export interface Inquiry {
  survey: Survey;
  levels: readonly number[];
  interval: number;
  densityDates?: CalendarDate[];
  sensitivity?: boolean;
}

function surveyDensities(
  { survey, densityDates }: Inquiry,
  sources: Source[],
  lens: Lens,
): Later<SeriesResult["densities"]> {
  const dates = lens.dates.filter((date) => (densityDates ?? lens.dates.slice(-1)).includes(date));
  const positions = dates.map((date) => lens.dates.indexOf(date));
  const summaries = survey.add({
    sources,
    width: dates.length,
    read: ([daily], row) => {
      for (let k = 0; k < positions.length; k++) row[k] = lens.valueAt(daily, positions[k]);
    },
    summarySize: 2 + DENSITY_POINTS,
    summarise: (values) => {
      const density = densityOf(values);
      return density ? [density.from, density.to, ...density.heights] : [NaN];
    },
  });
  return () =>
    summaries().flatMap((column, k) => {
      const [from = NaN, to, ...heights] = column?.numbers ?? [];
      return Number.isNaN(from) ? [] : [{ date: dates[k], from, to, heights }];
    });
}

export function surveySeries(
  inquiry: Inquiry,
  ensemble: Ensemble,
  lens: Lens,
): Later<SeriesResult> {
  const { survey, levels, interval } = inquiry;
  const { output, dates } = lens;
  const sources = [{ ensemble, output }];
  const curve = surveyCurve(survey, sources, {
    width: dates.length,
    read: ([daily], row) => lens.series(daily, row),
    levels,
  });
  const figures = surveyFigures(survey, sources, {
    names: ["final", "peak", "peakDay", "atHorizon"],
    read: ([daily]) => {
      const { peak, peakDay, stillRising } = lens.summary(daily);
      return [lens.read(daily, "final"), peak, peakDay, Number(stillRising)];
    },
    interval,
  });
  const densities = surveyDensities(inquiry, sources, lens);
  return () => {
    const { final, peak, peakDay, atHorizon } = figures();
    return {
      output: output.name,
      ...curve(),
      final,
      peak,
      peakDate: {
        central: addDays(dates[0], peakDay.central),
        spread: asDates(dates[0], peakDay.spread),
      },
      peakAtHorizon: chanceOf(atHorizon),
      densities: densities(),
    };
  };
}
