import type { Cell } from "@cenario/charts/sweep";
import type { ReactNode } from "react";
import { Table } from "#ui/table.tsx";
import { isWithin, readingsAt } from "./cells.ts";
import { resultLabel } from "./drawing.ts";
import type { Lever, Sweep } from "./question.ts";
import type { Wording } from "./wording.ts";

interface Props {
  words: Wording;
  sweep: Sweep;
}

function CurveTable({ words, sweep, lever }: Props & { lever: Lever }): ReactNode {
  const label = resultLabel(words, sweep);
  return (
    <Table label={label} tall>
      <thead>
        <tr>
          <th scope="col">{words.label(lever)}</th>
          <th scope="col">{label}</th>
        </tr>
      </thead>
      <tbody>
        {sweep.axes[0]?.values.map((value, column) => (
          <tr key={column}>
            <th scope="row">{words.value(lever, value)}</th>
            <td>{readingsAt(words, sweep, { column, row: 0 }).join(" · ")}</td>
          </tr>
        ))}
      </tbody>
    </Table>
  );
}

function cellText({ words, sweep }: Props, cell: Cell): string {
  const { row, column } = cell;
  const result = sweep.probability
    ? words.format.percent(sweep.probability[row]?.[column])
    : words.format.number(sweep.peak[row]?.[column]);
  const marks = [isWithin(words, sweep, cell) && "✓", sweep.stillRising[row]?.[column] && "↗"];
  return [...marks.filter(Boolean), result].join(" ");
}

function GridTable({ across, up, ...props }: Props & { across: Lever; up: Lever }): ReactNode {
  const { words, sweep } = props;
  const [columns = [], rows = []] = sweep.axes.map(({ values }) => values);
  const label = resultLabel(words, sweep);
  return (
    <>
      <p className="muted">
        {label} · {words.t.tableKey}
      </p>
      <Table label={label} tall>
        <thead>
          <tr>
            <th scope="col">
              {words.shortName(up)} ↓<br />
              {words.shortName(across)} →
            </th>
            {columns.map((value) => (
              <th key={value} scope="col" data-numeric>
                {words.value(across, value)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((value, row) => (
            <tr key={row}>
              <th scope="row">{words.value(up, value)}</th>
              {columns.map((_, column) => (
                <td key={column} data-numeric>
                  {cellText(props, { column, row })}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </Table>
    </>
  );
}

export function SweepTable(props: Props): ReactNode {
  const [across, up] = props.words.question.levers;
  if (!across) return null;
  return up ? (
    <GridTable {...props} {...{ across, up }} />
  ) : (
    <CurveTable {...props} lever={across} />
  );
}
