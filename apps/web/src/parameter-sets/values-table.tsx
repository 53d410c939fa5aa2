import type { ReactNode } from "react";
import { getFormat, getMessages } from "#i18n/server.ts";
import { Table } from "#ui/table.tsx";
import styles from "#workspace/workspace.module.css";
import { messages } from "./messages.ts";
import type { ParameterSet } from "./parameter-set.ts";
import { rangeOf } from "./range-of.ts";

export async function ValuesTable({ set }: { set: ParameterSet }): Promise<ReactNode> {
  const [t, format] = await Promise.all([getMessages(messages), getFormat()]);
  const { parameters, population } = set.modelVersion.definition;
  const resolved = new Map(set.resolvedValues.map((traced) => [traced.name, traced]));
  const own = new Set(set.values.map(({ name }) => name));

  function giverOf(name: string): ReactNode {
    if (own.has(name)) return <strong>{t.thisSet}</strong>;
    const traced = resolved.get(name);
    if (traced && traced.origin !== "DEFAULT") return traced.givenBy;
    return name === population ? t.defaultUnlessRegion : t.modelDefault;
  }

  return (
    <Table label={t.values}>
      <thead>
        <tr>
          <th scope="col">{t.parameter}</th>
          <th scope="col" data-numeric>
            {t.value}
          </th>
          <th scope="col">{t.givenBy}</th>
          <th scope="col" data-numeric className={styles.wideOnly}>
            {t.range}
          </th>
        </tr>
      </thead>
      <tbody>
        {parameters.map((parameter) => (
          <tr key={parameter.name}>
            <th scope="row">
              <code>{parameter.name}</code>
              <small>{parameter.meaning}</small>
            </th>
            <td data-numeric>
              {format.precise(resolved.get(parameter.name)?.value)}
              <small>{parameter.unit}</small>
            </td>
            <td>{giverOf(parameter.name)}</td>
            <td data-numeric className={styles.wideOnly}>
              {rangeOf(parameter, format)}
            </td>
          </tr>
        ))}
      </tbody>
    </Table>
  );
}
