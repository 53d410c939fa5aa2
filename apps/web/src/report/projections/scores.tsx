import type { ReactNode } from "react";
import { Table } from "#ui/table.tsx";
import { messages as estimateMessages } from "../estimates/messages.ts";
import type { ShownChart } from "../load-charts.ts";
import type { Reading } from "../reading.ts";
import { ScenarioName } from "../sections/scenario-name.tsx";
import type { Score } from "./fields.ts";
import { labelFor, penFor } from "./lines.ts";
import { messages } from "./messages.ts";

interface Props {
  reading: Reading;
  shown: ShownChart;
}

const WIDTHS = [0.5, 0.95];
const USUAL_LEVELS = [0.025, 0.25, 0.5, 0.75, 0.975];

function ScoreRow({ reading, shown, row }: Props & { row: Score }): ReactNode {
  const { format, locale } = reading;
  const { scenario, projection, target, levels, score, problem } = row;
  const subject = projection
    ? {
        position: penFor({ projection, target }, reading),
        name: labelFor({ projection, target }, shown),
      }
    : scenario;
  const dates = score?.byDate.map(({ date }) => format.date(date)) ?? [];
  const within = (wanted: number): number | undefined =>
    score?.coverage.find(({ width }) => Math.abs(width - wanted) < 1e-9)?.share;
  return (
    <tr>
      <th scope="row">
        {subject && <ScenarioName {...subject} />}
        {problem && <small>{reading.translate(problem)}</small>}
      </th>
      <td data-numeric>
        {format.number(dates.length)}
        {score && (
          <small>{estimateMessages[locale].range(dates[0] ?? "", dates.at(-1) ?? "")}</small>
        )}
      </td>
      <td data-numeric>
        {format.number(score?.weightedIntervalScore)}
        {levels.join() !== USUAL_LEVELS.join() && <small>{messages[locale].otherLevels}</small>}
      </td>
      {WIDTHS.map((width) => (
        <td key={width} data-numeric>
          {format.percent(within(width))}
        </td>
      ))}
    </tr>
  );
}

function ScoreTable(
  props: Props & { title: string; lead: string; rows?: Score[] | null },
): ReactNode {
  const { reading, shown, title, lead } = props;
  const t = messages[reading.locale];
  const rows = (props.rows ?? []).filter(
    ({ scenario }) => !scenario || shown.view.scenarios.includes(scenario.position),
  );
  if (rows.length === 0) return null;
  const columns = [
    t.observations,
    t.wis,
    ...WIDTHS.map((w) => t.within(reading.format.percent(w))),
  ];
  return (
    <>
      <h3>{title}</h3>
      <p className="muted">{lead}</p>
      <Table label={title}>
        <thead>
          <tr>
            <th scope="col">{t.line}</th>
            {columns.map((column) => (
              <th key={column} scope="col" data-numeric>
                {column}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <ScoreRow key={index} {...{ reading, shown, row }} />
          ))}
        </tbody>
      </Table>
    </>
  );
}

/** How the chart's bands fared against the observations, and against those since publication. */
export function ScoreTables(props: Props): ReactNode {
  const t = messages[props.reading.locale];
  const { scores, laterScores } = props.shown.chart;
  return (
    <>
      <ScoreTable {...props} title={t.scores} lead={`${t.reading} ${t.fitted}`} rows={scores} />
      <ScoreTable {...props} title={t.laterScores} lead={t.reading} rows={laterScores} />
    </>
  );
}
