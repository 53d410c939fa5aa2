import type { ReactNode } from "react";
import { Table } from "#ui/table.tsx";
import { distinct } from "../distinct.ts";
import type { Reading } from "../reading.ts";
import type { Scenario } from "../report.ts";
import { messages } from "./messages.ts";
import styles from "./sections.module.css";

type Traced = Scenario["resolvedValues"][number];

const sourceKey = ({ origin, givenBy, source }: Traced): string =>
  JSON.stringify([origin, givenBy, source]);
const valueKey = ({ name, value }: Traced): string => `${name} ${value}`;

type Given = Traced & { user: string; isHeld: boolean };

/** A row for each value that a parameter takes, with the scenarios that give it that value. */
function rowsOf(scenarios: Scenario[]): (Traced & { uses: Given[] })[] {
  const all = scenarios.flatMap(({ name: user, resolvedValues, fitsInUse }) => {
    // A fit's set also holds the values that it assumed, which the data had no say in.
    const fitted = fitsInUse.flatMap(({ parameters }) => parameters);
    return resolvedValues.map((traced, order) => ({
      ...traced,
      user,
      order,
      key: valueKey(traced),
      isHeld: traced.origin === "FIT" && !fitted.includes(traced.name),
    }));
  });
  return distinct(all, ({ key }) => key)
    .sort((a, b) => a.order - b.order)
    .map((row) => ({
      ...row,
      uses: all.filter(({ key }) => key === row.key),
    }));
}

/** The parameters of scenarios that share a model, and where each value comes from. */
export function Parameters({
  reading,
  scenarios,
}: {
  reading: Reading;
  scenarios: Scenario[];
}): ReactNode {
  const { format, locale } = reading;
  const t = messages[locale].model;
  const rows = rowsOf(scenarios);
  const sources = distinct(
    rows
      .flatMap(({ uses }) => uses)
      .filter(({ origin }) => origin !== "DEFAULT" && origin !== "SCENARIO"),
    sourceKey,
  );
  const noteOf = (row: Traced): number => sources.map(sourceKey).indexOf(sourceKey(row)) + 1;
  const originOf = (use: Given): string =>
    (use.isHeld ? t.held : t.origins[use.origin]) +
    (noteOf(use) > 0 ? `\u00a0[${noteOf(use)}]` : "");
  return (
    <>
      <h3>{t.parameters}</h3>
      <Table label={t.parameters}>
        <thead>
          <tr>
            <th scope="col">{t.parameter}</th>
            <th scope="col" data-numeric>
              {t.value}
            </th>
            <th scope="col">{t.source}</th>
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <tr key={index}>
              <th scope="row" className={styles.symbol}>
                <code>{row.name}</code> {row.meaning}
                {row.uses.length < scenarios.length && (
                  <small>{format.list(row.uses.map(({ user }) => user))}</small>
                )}
              </th>
              <td data-numeric>
                {format.precise(row.value)} <span className={styles.unit}>{row.unit}</span>
              </td>
              <td>{distinct(row.uses.map(originOf)).join(" · ")} </td>
            </tr>
          ))}
        </tbody>
      </Table>
      {sources.map(({ givenBy, source }, index) => (
        <p key={index} className="muted">
          [{index + 1}] <strong>{givenBy}.</strong> {source}
        </p>
      ))}
    </>
  );
}
