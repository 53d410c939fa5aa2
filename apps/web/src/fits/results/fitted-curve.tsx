"use client";

import { addDays } from "@cenario/model/calendar";
import type { ReactNode } from "react";
import { useMessages } from "#i18n/client.tsx";
import { Columns } from "#ui/page.tsx";
import { bandOf, TimeFigure } from "./figure.tsx";
import type { SingleFit } from "./fragments.ts";
import { messages } from "./messages.ts";

type Curve = SingleFit["curves"][number];

const DAYS_SHOWN_AHEAD = 28;
const HEIGHT = 320;

/** Four weeks past the window or the departure. Later waves would dwarf the one that was fitted. */
function shownForecast({ dates, departure, forecast }: Curve): Curve["forecast"] {
  const from = [dates.at(-1), departure?.date].flatMap((date) => date ?? []).sort();
  const until = addDays(from.at(-1) ?? "", DAYS_SHOWN_AHEAD);
  return forecast.filter(({ date }) => date <= until);
}

/** One output's curve over its observations, beside the residuals. */
export function FittedCurve({ curve, label }: { curve: Curve; label: string }): ReactNode {
  const t = useMessages(messages);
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
