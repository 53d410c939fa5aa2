import type { ReactNode } from "react";
import { Table } from "#ui/table.tsx";
import type { Reading } from "../reading.ts";
import { messages } from "../sections/messages.ts";
import { ScenarioName } from "../sections/scenario-name.tsx";

interface Props {
  reading: Reading;
  label: string;
  columns: readonly string[];
  rows: { scenario: { position: number; name: string }; cells: ReactNode[] }[];
  /** Whether the cells hold sentences, and not numbers. */
  prose?: boolean;
}

/** A row for each scenario. */
export function ScenarioTable({ reading, label, columns, rows, prose }: Props): ReactNode {
  const numeric = prose ? undefined : true;
  return (
    <Table label={label}>
      <thead>
        <tr>
          <th scope="col">{messages[reading.locale].summary.scenario}</th>
          {columns.map((column, index) => (
            <th key={index} scope="col" data-numeric={numeric}>
              {column}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ scenario, cells }) => (
          <tr key={scenario.position}>
            <th scope="row">
              <ScenarioName {...scenario} />
            </th>
            {cells.map((cell, index) => (
              <td key={index} data-numeric={numeric}>
                {cell}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </Table>
  );
}
