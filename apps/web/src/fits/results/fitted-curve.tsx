import { addDays, daysBetween } from "@cenario/model/calendar";
import type { ReactNode } from "react";
import { getMessages } from "#i18n/server.ts";
import { Columns } from "#ui/page.tsx";
import { bandOf } from "./band-of.ts";
import { TimeFigure } from "./figure.tsx";
import type { SingleFit } from "./fragments.ts";
import { messages } from "./messages.ts";

type Curve = SingleFit["curves"][number];

const DAYS_SHOWN_AHEAD = 28;
const HEIGHT = 320;

/**
 * Four weeks past the window, or past a departure within as many days again as were fitted.
 * Anything later would dwarf what was fitted.
 */
function shownForecast({ dates, departure, forecast }: Curve): Curve["forecast"] {
  const [first = "", last = ""] = [dates[0], dates.at(-1)];
  const away = departure ? daysBetween(last, departure.date) : 0;
  const isNear = away > 0 && away <= daysBetween(first, last);
  const until = addDays(last, (isNear ? away : 0) + DAYS_SHOWN_AHEAD);
  return forecast.filter(({ date }) => date <= until);
}

/** One output's curve over its observations, beside the residuals. */
export async function FittedCurve({
  curve,
  label,
}: {
  curve: Curve;
  label: string;
}): Promise<ReactNode> {
  const t = await getMessages(messages);
  const { dates, departure } = curve;
  const ahead = shownForecast(curve);
  const later = { dates: ahead.map(({ date }) => date) };
  const line = {
    label: t.model,
    pen: 0,
    dates: [...dates, ...later.dates],
    values: [...curve.fitted, ...ahead.map(({ predicted }) => predicted)],
    bands: bandOf(t.forecastBand, [
      ...dates.map(() => null),
      ...ahead.map(({ interval95 }) => interval95),
    ]),
  };
  const observed = [
    { label: t.observed, dates, values: curve.observed },
    { ...later, label: t.later, hollow: true, values: ahead.map((point) => point.observed) },
  ];
  const count = ahead.length > 0 ? 2 : 1;
  const changes = departure ? [{ label: t.departs[departure.side], from: departure.date }] : [];
  return (
    <Columns>
      <TimeFigure
        title={label}
        lead={t.comparedAs[curve.comparedAs]}
        height={HEIGHT}
        series={{ lines: [line], observed: observed.slice(0, count), changes }}
      />
      <TimeFigure
        title={t.residuals}
        lead={label}
        height={HEIGHT}
        series={{ lines: [], observed: [{ label: t.residual, dates, values: curve.residuals }] }}
      />
    </Columns>
  );
}
