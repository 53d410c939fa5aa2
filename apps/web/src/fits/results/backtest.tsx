import type { ReactNode } from "react";
import { getFormat, getMessages } from "#i18n/server.ts";
import { Columns, Section, Stack } from "#ui/page.tsx";
import { labelOf, type FitTerms } from "../terms.ts";
import { bandOf } from "./band-of.ts";
import { Failures } from "./failures.tsx";
import { Figure, TimeFigure } from "./figure.tsx";
import type { Backtest } from "./fragments.ts";
import { messages } from "./messages.ts";
import { NumberTable } from "./number-table.tsx";
import { XyChart, type XySeries } from "./xy-chart.tsx";

type Errors = Backtest["byDaysAhead"];
type Predictions = Backtest["cutOffs"][number]["predictions"];

/** Well short of 95%, by more than a few dozen forecasts would fall by chance. */
const POOR_COVERAGE = 0.8;

async function ErrorFigure({
  errors,
  label,
}: {
  errors: Errors;
  label: string;
}): Promise<ReactNode> {
  const [t, { number, percent }] = await Promise.all([getMessages(messages), getFormat()]);
  const wins = errors.map((each) => each.absoluteError < each.naiveAbsoluteError);
  const firstLoss = wins.indexOf(false);
  const finding = (): string => {
    if (firstLoss < 0) return t.beatsAlways(label, number(errors.at(-1)?.daysAhead));
    if (firstLoss > 0) return t.beatsUntil(label, number(errors[firstLoss - 1]?.daysAhead));
    return wins.includes(true) ? t.beatsSometimes(label) : t.beatsNever(label);
  };
  const scored = errors.filter(({ coverage95 }) => coverage95 !== null);
  const count = scored.reduce((sum, { forecasts }) => sum + forecasts, 0);
  const share =
    scored.reduce((sum, each) => sum + (each.coverage95 ?? 0) * each.forecasts, 0) / count;
  const coverage = `${t.coverage(percent(share), number(count))} ${share < POOR_COVERAGE ? t.overconfident : ""}`;
  const line = (
    name: string,
    pen: number,
    field: "absoluteError" | "naiveAbsoluteError",
  ): XySeries => ({
    label: name,
    pen,
    joined: true,
    points: errors.map((each) => ({ x: each.daysAhead, y: each[field] })),
  });
  return (
    <Figure title={finding()} lead={count > 0 ? coverage : undefined}>
      <XyChart
        fromZero
        description={finding()}
        xLabel={t.daysAhead}
        yLabel={t.meanError}
        series={[line(t.model, 0, "absoluteError"), line(t.naive, 1, "naiveAbsoluteError")]}
      />
    </Figure>
  );
}

async function ForecastFigure({
  predictions,
  label,
}: {
  predictions: Predictions;
  label: string;
}): Promise<ReactNode> {
  const [t, { number }] = await Promise.all([getMessages(messages), getFormat()]);
  const farthest = predictions.reduce((most, { daysAhead }) => Math.max(most, daysAhead), 0);
  const far = predictions.filter(({ daysAhead }) => daysAhead === farthest);
  const dates = far.map(({ date }) => date);
  const seen = new Map(predictions.map(({ date, observed }) => [date, observed]));
  const seenDates = [...seen.keys()].sort();
  const bands = bandOf(
    t.interval95,
    far.map(({ interval95 }) => interval95),
  );
  const lines = [
    { label: t.model, pen: 0, dates, values: far.map(({ predicted }) => predicted), bands },
    { label: t.naive, pen: 1, dates, values: far.map(({ naive }) => naive) },
  ];
  const values = seenDates.map((date) => seen.get(date) ?? null);
  const series = { lines, observed: [{ label: t.observed, dates: seenDates, values }] };
  return (
    <TimeFigure title={t.madeBefore(number(farthest))} lead={label} height={300} series={series} />
  );
}

async function ErrorTable({
  errors,
  label,
}: {
  errors: Errors;
  label: string;
}): Promise<ReactNode> {
  const [t, { number, percent }] = await Promise.all([getMessages(messages), getFormat()]);
  const heads = [t.daysAhead, t.modelError, t.naiveError, t.relativeError, t.wis];
  const rows = errors.map((each) => [
    ...[each.daysAhead, each.absoluteError, each.naiveAbsoluteError].map(number),
    percent(each.relativeError),
    number(each.weightedIntervalScore),
    ...[each.coverage50, each.coverage95].map(percent),
    number(each.forecasts),
  ]);
  const coverages = [0.5, 0.95].map((level) => t.inside(percent(level)));
  return <NumberTable label={label} heads={[...heads, ...coverages, t.forecasts]} rows={rows} />;
}

export async function BacktestView({
  result,
  terms,
}: {
  result: Backtest;
  terms: FitTerms;
}): Promise<ReactNode> {
  const { byDaysAhead, cutOffs } = result;
  const [t, format] = await Promise.all([getMessages(messages), getFormat()]);
  const predictions = cutOffs.flatMap((cutOff) => cutOff.predictions);
  return (
    <Section title={t.backtest} lead={t.backtestLead}>
      <Failures
        parts={cutOffs.map(({ date, failure }) => ({ name: format.date(date), failure }))}
      />
      {[...new Set(byDaysAhead.map(({ output }) => output))].map((name) => {
        const label = labelOf(terms, name);
        const errors = byDaysAhead.filter(({ output }) => output === name);
        return (
          <Stack key={name}>
            <Columns>
              <ErrorFigure errors={errors} label={label} />
              <ForecastFigure
                predictions={predictions.filter(({ output }) => output === name)}
                label={label}
              />
            </Columns>
            <ErrorTable errors={errors} label={label} />
          </Stack>
        );
      })}
    </Section>
  );
}
