"use client";

import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { graphql, type ResultOf } from "#graphql/graphql.ts";
import { useFormat, useMessages } from "#i18n/client.tsx";
import { JobBar } from "#jobs/job-bar.tsx";
import { JobStatusFields } from "#jobs/job.ts";
import { useLiveJob } from "#jobs/use-live-job.ts";
import { Columns, Section } from "#ui/page.tsx";
import { messages } from "./messages.ts";
import { Figure } from "./results/figure.tsx";
import { NumberTable } from "./results/number-table.tsx";
import { XyChart } from "./results/xy-chart.tsx";

const FollowFit = graphql(
  `
    subscription FollowFit($id: ID!) {
      jobProgress(id: $id) {
        ...JobStatus
        fit {
          convergence {
            phase
            evaluations
            parameters {
              name
              value
            }
            steps {
              evaluations
              objectiveValue
            }
          }
        }
      }
    }
  `,
  [JobStatusFields],
);

type Convergence = NonNullable<
  NonNullable<ResultOf<typeof FollowFit>["jobProgress"]["fit"]>["convergence"]
>;

function Converging({ best, free }: { best: Convergence; free: string[] }): ReactNode {
  const [t, { number, precise }] = [useMessages(messages), useFormat()];
  const steps = best.steps.map(({ evaluations, objectiveValue }) => ({
    x: evaluations,
    y: objectiveValue,
  }));
  const latest = steps.at(-1);
  if (!latest) return null;
  const points = [...steps, { ...latest, x: best.evaluations }];
  const history = steps.map(({ x, y }) => [number(x), precise(y)]);
  const values = best.parameters
    .filter(({ name }) => free.includes(name))
    .map(({ name, value }) => [name, number(value)]);
  return (
    <Section title={t.converging}>
      <Columns>
        <Figure
          title={`${t.bestObjective}: ${precise(latest.y)}`}
          table={
            <NumberTable
              tall
              label={t.bestObjective}
              heads={[t.runs, t.bestObjective]}
              rows={history}
            />
          }
        >
          <XyChart
            fromZero
            description={t.converging}
            xLabel={t.runs}
            yLabel={t.objective}
            series={[{ label: t.bestObjective, pen: 0, joined: true, points }]}
          />
        </Figure>
        <NumberTable label={t.bestSoFar} heads={[t.parameter, t.bestSoFar]} rows={values} />
      </Columns>
    </Section>
  );
}

/** A fit that has no result: how it converges while it runs, or why it stopped. */
export function LiveFit(props: { id: string; free: string[]; canCancel: boolean }): ReactNode {
  const { id, free, canCancel } = props;
  const t = useMessages(messages);
  const router = useRouter();
  const live = useLiveJob(FollowFit, id, ({ state }) => state === "SUCCEEDED" && router.refresh());
  const best = live.job?.fit?.convergence;
  return (
    <>
      <JobBar {...{ id, live, canCancel }} label={best ? t.phases[best.phase] : undefined} />
      {best && <Converging best={best} free={free} />}
    </>
  );
}
