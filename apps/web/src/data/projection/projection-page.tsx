import type { TimeSeries } from "@cenario/charts";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { graphql, type ResultOf } from "#graphql/graphql.ts";
import { query } from "#graphql/server.ts";
import { getFormat, getMessages } from "#i18n/server.ts";
import { firstValue } from "#site/first-value.ts";
import type { RouteProps } from "#site/route-props.ts";
import { getTranslate } from "#translation/server.ts";
import { LinkTabs } from "#ui/link-tabs.tsx";
import { Link } from "#ui/link.tsx";
import { Notice } from "#ui/notice.tsx";
import { Section } from "#ui/page.tsx";
import { Table } from "#ui/table.tsx";
import { hrefOf, withParams } from "#workspace/href-of.ts";
import { ItemPage } from "#workspace/item-page.tsx";
import { loadItem } from "#workspace/load-item.ts";
import { About } from "../about.tsx";
import { ChartAndTable } from "../chart-and-table.tsx";
import { Warnings } from "../warnings.tsx";
import { around, bandsOf, usualIntervals } from "./fan.ts";
import { messages } from "./messages.ts";

const ProjectionQuery = graphql(`
  query ProjectionPage($id: ID!, $target: String) {
    projection(id: $id) {
      model
      scenario
      referenceDate
      source
      credit
      licence
      region {
        id
        name
      }
      warnings {
        message
        rows
      }
      targets {
        name
      }
      target(name: $target) {
        name
        kind
        measure
        dates
        middle
        quantiles {
          level
          values
        }
        evaluation {
          problem
          dataset {
            id
            kind
            name
          }
          observed {
            dates
            values
          }
          score {
            weightedIntervalScore
            absoluteError
            byDate {
              date
            }
            coverage {
              width
              share
            }
          }
        }
      }
    }
  }
`);

type Target = NonNullable<NonNullable<ResultOf<typeof ProjectionQuery>["projection"]>["target"]>;

export async function ProjectionPage({
  params,
  searchParams,
}: RouteProps<"id">): Promise<ReactNode> {
  const [t, format, item] = await Promise.all([
    getMessages(messages),
    getFormat(),
    loadItem((await params).id),
  ]);
  const { projection } = await query(ProjectionQuery, {
    id: item.id,
    target: firstValue(await searchParams, "target"),
  });
  if (!projection?.target) notFound();
  const { target, targets, referenceDate } = projection;
  const { name, dates, middle, quantiles, evaluation } = target;
  const bands = bandsOf(quantiles).map(({ width, ...band }) => ({
    ...band,
    label: t.interval(format.percent(width)),
  }));
  const chart: TimeSeries = {
    description: `${name}: ${item.name}`,
    lines: [{ label: t.projected, pen: 0, dates, values: middle, bands }],
    observed: evaluation ? [{ label: t.observed, ...around(evaluation.observed, dates) }] : [],
  };
  const tabs = targets.map((each) => ({
    href: withParams(hrefOf(item), { target: each.name }),
    label: each.name,
    current: each.name === name,
  }));
  return (
    <ItemPage id={item.id}>
      {tabs.length > 1 && <LinkTabs label={t.target} links={tabs} />}
      <Section title={name}>
        <ChartAndTable series={chart} weekly={target.kind === "WEEKLY"} />
      </Section>
      <Scores target={target} />
      <Warnings warnings={projection.warnings} />
      <About
        region={projection.region}
        facts={{ ...projection, referenceDate: referenceDate && format.date(referenceDate) }}
      />
    </ItemPage>
  );
}

async function Scores({
  target: { evaluation, measure, kind },
}: {
  target: Target;
}): Promise<ReactNode> {
  const [t, format] = await Promise.all([getMessages(messages), getFormat()]);
  if (evaluation?.problem) return <Notice>{(await getTranslate())(evaluation.problem)}</Notice>;
  if (!evaluation?.score?.byDate.length)
    return <Notice>{measure && kind ? t.noObservations : t.noMeasure}</Notice>;
  const { dataset, score } = evaluation;
  const rows = [
    [t.datesScored, format.number(score.byDate.length)],
    [t.wis, format.number(score.weightedIntervalScore)],
    [t.error, format.number(score.absoluteError)],
    ...usualIntervals(score.coverage).map(({ width, share }) => [
      t.coverage(format.percent(width)),
      format.percent(share),
    ]),
  ];
  const lead = (
    <>
      {t.scoredAgainst} <Link href={hrefOf(dataset)}>{dataset.name}</Link>
    </>
  );
  return (
    <Section title={t.scores} lead={lead}>
      <Table label={t.scores}>
        <tbody>
          {rows.map(([label, value]) => (
            <tr key={label}>
              <th scope="row">{label}</th>
              <td data-numeric>{value}</td>
            </tr>
          ))}
        </tbody>
      </Table>
    </Section>
  );
}
