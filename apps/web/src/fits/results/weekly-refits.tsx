import type { ReactNode } from "react";
import { getFormat, getMessages } from "#i18n/server.ts";
import { Columns, Section } from "#ui/page.tsx";
import { meaningOf, type FitTerms } from "../terms.ts";
import { bandOf } from "./band-of.ts";
import { Failures } from "./failures.tsx";
import { Figure, TimeFigure } from "./figure.tsx";
import type { WeeklyRefits } from "./fragments.ts";
import { messages } from "./messages.ts";
import { NumberTable } from "./number-table.tsx";
import { XyChart } from "./xy-chart.tsx";

type Path = WeeklyRefits["paths"][number];
type Other = NonNullable<WeeklyRefits["against"]>;

const HEIGHT = 280;

async function PathFigure(props: {
  path: Path;
  dates: string[];
  terms: FitTerms;
}): Promise<ReactNode> {
  const { path, dates, terms } = props;
  const [t, { number }] = await Promise.all([getMessages(messages), getFormat()]);
  const doubtful = path.estimates.map((each) => (each && !each.determined ? each.value : null));
  const count = doubtful.filter((value) => value !== null).length;
  const line = {
    label: t.estimate,
    pen: 0,
    dates,
    values: path.estimates.map((each) => each?.value ?? null),
    bands: bandOf(
      t.interval95,
      path.estimates.map((each) => each?.interval),
    ),
  };
  const marks = { label: t.undetermined, pen: 1, dates, values: doubtful };
  return (
    <TimeFigure
      weekly
      title={[path.parameter, meaningOf(terms, path.parameter)].filter(Boolean).join(": ")}
      lead={
        path.estimates.every((each) => each?.determined)
          ? t.noWeekInDoubt
          : t.weeksInDoubt(number(count), number(dates.length))
      }
      height={HEIGHT}
      series={{ lines: [line], observed: count > 0 ? [marks] : [] }}
    />
  );
}

async function Scatter({
  path,
  other,
  dates,
}: {
  path: Path;
  other: Other;
  dates: string[];
}): Promise<ReactNode> {
  const [t, format] = await Promise.all([getMessages(messages), getFormat()]);
  const weeks = dates.flatMap((date, week) => {
    const [estimate, x] = [path.estimates[week], other.values[week]];
    return estimate && x != null ? [{ date, x, y: estimate.value, sure: estimate.determined }] : [];
  });
  if (weeks.length === 0) return null;
  const title = t.against(path.parameter, other.name);
  const rows = weeks.map(({ date, x, y }) => [
    format.date(date),
    format.number(x),
    format.number(y),
  ]);
  const table = (
    <NumberTable tall label={title} heads={[t.week, other.name, path.parameter]} rows={rows} />
  );
  const series = [
    { label: t.determined, pen: 0, points: weeks.filter(({ sure }) => sure) },
    { label: t.undetermined, pen: 1, hollow: true, points: weeks.filter(({ sure }) => !sure) },
  ];
  return (
    <Figure title={title} lead={t.againstLead} table={table}>
      <XyChart description={title} xLabel={other.name} yLabel={path.parameter} series={series} />
    </Figure>
  );
}

export async function WeeklyRefitsView(props: {
  result: WeeklyRefits;
  terms: FitTerms;
}): Promise<ReactNode> {
  const { result, terms } = props;
  const { weeks, paths, against } = result;
  const [t, format] = await Promise.all([getMessages(messages), getFormat()]);
  const dates = weeks.map(({ end }) => end);
  return (
    <Section title={t.paths} lead={t.pathsLead}>
      <Failures parts={weeks.map(({ end, failure }) => ({ name: format.date(end), failure }))} />
      {paths.map((path) => (
        <Columns key={path.parameter}>
          <PathFigure {...{ path, dates, terms }} />
          {against && <Scatter path={path} other={against} dates={dates} />}
        </Columns>
      ))}
      {against && (
        <TimeFigure
          weekly
          title={against.name}
          lead={t.weeklyMean}
          height={HEIGHT}
          series={{ lines: [{ label: against.name, pen: 2, dates, values: against.values }] }}
        />
      )}
    </Section>
  );
}
