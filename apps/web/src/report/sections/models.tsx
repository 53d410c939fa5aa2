import type { ReactNode } from "react";
import { Equation } from "#ui/equation.tsx";
import { Columns, Section, Stack } from "#ui/page.tsx";
import { distinct } from "../distinct.ts";
import type { Reading } from "../reading.ts";
import type { Scenario } from "../report.ts";
import { messages } from "./messages.ts";
import { Parameters } from "./parameters.tsx";
import styles from "./sections.module.css";

const modelKey = ({ model }: Scenario): string => `${model.id} ${model.version}`;

function Points({ title, points }: { title: string; points: ReactNode[] }): ReactNode {
  if (points.length === 0) return null;
  return (
    <Stack gap={2}>
      <h3>{title}</h3>
      <ul className={styles.points}>
        {points.map((point, index) => (
          <li key={index}>{point}</li>
        ))}
      </ul>
    </Stack>
  );
}

function Model({ reading, example }: { reading: Reading; example: Scenario }): ReactNode {
  const { report, format, locale } = reading;
  const t = messages[locale].model;
  const { definition, model } = example;
  const scenarios = report.scenarios.filter((each) => modelKey(each) === modelKey(example));
  const users = format.list(scenarios.map(({ name }) => `“${name}”`));
  return (
    <Section
      title={t.title(definition.name)}
      lead={`${t.usedBy(model.version, users)} ${definition.credit}`}
    >
      <p className={styles.prose}>{definition.description}</p>
      <Columns>
        <Points title={t.assumptions} points={definition.assumptions} />
        <Points title={t.weaknesses} points={definition.weaknesses} />
      </Columns>
      <h3>{t.equations}</h3>
      <div role="group" aria-label={t.equations} tabIndex={0} className={styles.equations}>
        {definition.equations.map(({ tex, text }, index) => (
          <Equation key={index} tex={tex} text={text} />
        ))}
      </div>
      <p className="muted">
        {t.compartments}:{" "}
        {definition.compartments
          .map(({ name, meaning }) => (meaning ? `${name} (${meaning})` : name))
          .join("; ")}
        .
      </p>
      <Parameters reading={reading} scenarios={scenarios} />
    </Section>
  );
}

export function Models({ reading }: { reading: Reading }): ReactNode {
  return distinct(reading.report.scenarios, modelKey).map((example) => (
    <Model key={example.position} reading={reading} example={example} />
  ));
}
