import type { ReactNode } from "react";
import { Table } from "#ui/table.tsx";
import type { Reading } from "../reading.ts";
import type { Curve } from "../report.ts";
import { messages } from "./messages.ts";
import { ScenarioName } from "./scenario-name.tsx";

export function BedsTable({ reading, curves }: { reading: Reading; curves: Curve[] }): ReactNode {
  const { format, locale } = reading;
  const { beds: t, summary } = messages[locale];
  const rows = curves.flatMap((curve) => (curve.overflow ? { ...curve, ...curve.overflow } : []));
  if (rows.length === 0) return null;
  return (
    <>
      <h3>{t.title}</h3>
      <Table label={t.title}>
        <thead>
          <tr>
            <th scope="col">{summary.scenario}</th>
            {[t.firstDayOver, t.daysOver, t.shortfall].map((column) => (
              <th key={column} scope="col" data-numeric>
                {column}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={row.scenario.position}>
              <th scope="row">
                <ScenarioName {...row.scenario} />
              </th>
              <td data-numeric>{row.firstDayOver ? format.date(row.firstDayOver) : t.never}</td>
              <td data-numeric>{format.number(row.daysOver)}</td>
              <td data-numeric>
                {format.number(row.largestShortfall)}
                {row.largestShortfallDate && <small>{format.date(row.largestShortfallDate)}</small>}
                {row.summary?.stillRising && <small>{summary.stillRising}</small>}
              </td>
            </tr>
          ))}
        </tbody>
      </Table>
    </>
  );
}
