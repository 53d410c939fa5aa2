import type { ReactNode } from "react";
import { Section } from "#ui/page.tsx";
import { Table } from "#ui/table.tsx";
import { describeDraws, describeUncertain } from "../estimates/wording.ts";
import type { Reading } from "../reading.ts";
import type { Report, Scenario } from "../report.ts";
import { describeChange } from "../wording.ts";
import { messages } from "./messages.ts";
import { ScenarioName } from "./scenario-name.tsx";
import styles from "./sections.module.css";

type Assumption = Report["differingAssumptions"][number];

function meaningIn(scenarios: Scenario[], parameter: string | null): string | undefined {
  return scenarios
    .flatMap(({ resolvedValues }) => resolvedValues)
    .find(({ name }) => name === parameter)?.meaning;
}

function assumed(
  { subject, name, texts, numbers }: Assumption,
  scenario: Scenario,
  reading: Reading,
): ReactNode {
  const { format, locale, translate } = reading;
  const text = texts[scenario.position];
  if (text == null) return <span className="muted">{messages[locale].assumptions.none}</span>;
  if (subject === "START") return format.date(scenario.start);
  const versioned = (item: { name: string; version: number }): string =>
    `${item.name}, ${messages[locale].data.version(item.version)}`;
  if (subject === "DATA") return scenario.observations.map(versioned).join("; ");
  if (subject === "MODEL" || subject === "SOLVER") return translate(text);
  if (subject === "INPUT")
    return scenario.inputs.find((input) => input.name === name)?.source || translate(text);
  if (subject === "CHANGES") {
    return scenario.changes.map((change, index) => (
      <p key={index}>
        {describeChange(change, reading)}
        <small>{meaningIn([scenario], change.parameter)}</small>
      </p>
    ));
  }
  if (subject === "UNCERTAINTY" && scenario.uncertainty) {
    return (
      <>
        {describeUncertain(scenario.uncertainty, reading)}
        <small>{describeDraws(scenario.uncertainty, reading)}</small>
      </>
    );
  }
  const number = numbers[scenario.position];
  return number == null ? text : format.precise(number);
}

export function Assumptions({ reading }: { reading: Reading }): ReactNode {
  const { scenarios, differingAssumptions } = reading.report;
  const t = messages[reading.locale].assumptions;
  if (scenarios.length < 2) return null;
  if (differingAssumptions.length === 0)
    return <Section id="assumptions" title={t.title} lead={t.same} />;
  return (
    <Section id="assumptions" title={t.title} lead={t.lead}>
      <Table label={t.title}>
        <thead>
          <tr>
            <th scope="col">{t.assumption}</th>
            {scenarios.map(({ position, name }) => (
              <th key={position} scope="col">
                <ScenarioName position={position} name={name} />
              </th>
            ))}
          </tr>
        </thead>
        <tbody className={styles.sideBySide}>
          {scenarios.some(({ description }) => description) && (
            <tr>
              <th scope="row">{t.description}</th>
              {scenarios.map(({ position, description }) => (
                <td key={position}>{description}</td>
              ))}
            </tr>
          )}
          {differingAssumptions.map((assumption, index) => (
            <tr key={index}>
              <th scope="row">
                {t.subjects[assumption.subject]} {assumption.name && <code>{assumption.name}</code>}
                <small>{meaningIn(scenarios, assumption.name)}</small>
              </th>
              {scenarios.map((scenario) => (
                <td key={scenario.position}>{assumed(assumption, scenario, reading)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </Table>
    </Section>
  );
}
