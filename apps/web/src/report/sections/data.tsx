import type { ReactNode } from "react";
import { ButtonLink } from "#ui/button.tsx";
import { Notice } from "#ui/notice.tsx";
import { Row, Section, Stack } from "#ui/page.tsx";
import { Snippet } from "#ui/snippet.tsx";
import { distinct } from "../distinct.ts";
import type { Reading } from "../reading.ts";
import { messages } from "./messages.ts";

type Fact = [label: string, text: string | null];

function Credit({ title, facts }: { title: string; facts: Fact[] }): ReactNode {
  return (
    <div>
      <h3>{title}</h3>
      {facts.map(
        ([label, text]) =>
          text && (
            <p key={label} className="muted">
              {label}: {text}
            </p>
          ),
      )}
    </div>
  );
}

export function DataAndDownloads({ reading }: { reading: Reading }): ReactNode {
  const { scenarios, projections, downloads, engineVersion } = reading.report;
  const t = messages[reading.locale].data;
  const datasets = distinct(scenarios.flatMap(({ observations }) => observations));
  const inputs = distinct(
    scenarios.flatMap((scenario) => scenario.inputs.filter(({ source }) => source)),
  );
  return (
    <Section id="data" title={t.title}>
      {datasets.map(({ name, version, credit, licence, source, series }, index) => (
        <Credit
          key={index}
          title={`${name}, ${t.version(version)}`}
          facts={[
            [t.credit, credit],
            [t.licence, licence],
            [t.source, source],
            ...series.map((each): Fact => [
              t.derived(each.name),
              reading.translate(each.description ?? ""),
            ]),
          ]}
        />
      ))}
      {projections.map(({ name, credit, licence, source }, index) => (
        <Credit
          key={index}
          title={name}
          facts={[
            [t.credit, credit],
            [t.licence, licence],
            [t.source, source],
          ]}
        />
      ))}
      {inputs.map(({ name, source }, index) => (
        <Credit key={index} title={t.input(name)} facts={[[t.source, source]]} />
      ))}
      {datasets.length === 0 && (
        <Notice title={t.none}>
          {t.howToLoad} <code>npm start -- --data {t.folder}</code>
        </Notice>
      )}
      <div className="screen-only">
        <Stack gap={3}>
          <p className="muted">{t.downloads}</p>
          <Row>
            {downloads.map(({ format, path }) => (
              <ButtonLink key={format} href={path} download>
                ↓ {t.formats[format]}
              </ButtonLink>
            ))}
          </Row>
          <p className="muted">{t.verify(engineVersion)}</p>
          <Snippet label="cenario verify">npx cenario verify bundle.json</Snippet>
        </Stack>
      </div>
    </Section>
  );
}
