import type { ReactNode } from "react";
import { Table } from "#ui/table.tsx";

interface Props {
  label: string;
  heads: string[];
  /** The first cell of each row names it. */
  rows: ReactNode[][];
  tall?: boolean;
}

export function NumberTable({ label, heads, rows, tall }: Props): ReactNode {
  return (
    <Table label={label} tall={tall}>
      <thead>
        <tr>
          {heads.map((head, column) => (
            <th key={column} scope="col" data-numeric={column > 0 || undefined}>
              {head}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(([name, ...cells], row) => (
          <tr key={row}>
            <th scope="row">{name}</th>
            {cells.map((cell, column) => (
              <td key={column} data-numeric>
                {cell}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </Table>
  );
}
