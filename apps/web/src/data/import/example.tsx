import type { ReactNode } from "react";
import { useMessages } from "#i18n/client.tsx";
import { Section } from "#ui/page.tsx";
import { Table } from "#ui/table.tsx";
import { messages } from "./messages.ts";

/** For someone who has yet to prepare a spreadsheet. */
export function Example(): ReactNode {
  const { title, lead, heads, rows } = useMessages(messages).example;
  return (
    <Section title={title} lead={lead}>
      <Table label={title}>
        <thead>
          <tr>
            {heads.map((head) => (
              <th key={head} scope="col">
                {head}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <tr key={index}>
              {row.map((cell, column) => (
                <td key={column}>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </Table>
    </Section>
  );
}
