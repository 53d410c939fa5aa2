import type { ReactNode } from "react";
import { getFormat, getMessages } from "#i18n/server.ts";
import { Disclosure } from "#ui/disclosure.tsx";
import { Link } from "#ui/link.tsx";
import { Section } from "#ui/page.tsx";
import { hrefOf } from "#workspace/href-of.ts";
import styles from "./fits.module.css";
import type { Fit } from "./load-fit.ts";
import { messages } from "./messages.ts";
import { NumberTable } from "./results/number-table.tsx";
import { freeNames } from "./settings.ts";
import { labelOf, meaningOf } from "./terms.ts";

/** All that was asked of a fit, with the defaults that were filled in. */
export async function SetUp({ fit }: { fit: Fit }): Promise<ReactNode> {
  const [t, { date, precise }] = await Promise.all([getMessages(messages), getFormat()]);
  const { settings, definition: terms } = fit;
  const link = (kind: "MODEL" | "DATASET", { id, name, version }: Fit["model"]): ReactNode => (
    <Link href={hrefOf({ kind, id })}>{t.version(name, String(version))}</Link>
  );
  const series = [settings, ...settings.laterStages].flatMap((stage) => stage.series);
  const facts: [string, ReactNode[]][] = [
    [t.model, [link("MODEL", fit.model)]],
    [t.data, fit.datasets.map((dataset) => link("DATASET", dataset))],
    [t.start, [date(settings.start)]],
    [t.window, [`${date(settings.window.first)} – ${date(settings.window.last)}`]],
    [
      t.series,
      series.map(({ output, observedName, derive, weight }) =>
        [
          `${labelOf(terms, output)}: ${observedName}`,
          derive && t.derivations[derive],
          weight !== 1 && t.weight(precise(weight)),
        ]
          .filter(Boolean)
          .join(" · "),
      ),
    ],
    [
      t.changes,
      settings.changes.map(({ parameter, set, scale, from, until }) => {
        const effect = set === null ? `× ${precise(scale)}` : `= ${precise(set)}`;
        return `${parameter} ${effect}, ${date(from)} – ${until ? date(until) : "…"}`;
      }),
    ],
    [t.objective, [t.objectives[settings.objective]]],
    [t.method, [t.methods[settings.method]]],
    [t.seed, [String(settings.seed)]],
  ];
  const held = settings.parameters
    .filter(({ name }) => !freeNames(settings).includes(name))
    .map(({ name, value, source }) => [
      <>
        {name}
        <small>{meaningOf(terms, name)}</small>
      </>,
      precise(value),
      t.sources[source],
    ]);
  return (
    <Section title={t.setUp} lead={fit.way === "REGIONS" && t.firstRegion}>
      <dl className={styles.facts}>
        {facts
          .filter(([, entries]) => entries.length > 0)
          .map(([term, entries]) => (
            <div key={term}>
              <dt>{term}</dt>
              {entries.map((entry, index) => (
                <dd key={index}>{entry}</dd>
              ))}
            </div>
          ))}
      </dl>
      <Disclosure summary={t.held}>
        <NumberTable label={t.held} heads={[t.parameter, t.value, t.source]} rows={held} />
      </Disclosure>
    </Section>
  );
}
