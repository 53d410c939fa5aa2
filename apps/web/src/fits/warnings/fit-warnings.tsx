import { formatFor } from "@cenario/charts";
import type { ReactNode } from "react";
import { graphql, type ResultOf } from "#graphql/graphql.ts";
import type { Locale } from "#i18n/locale.ts";
import { distinct } from "#report/distinct.ts";
import { Notice } from "#ui/notice.tsx";
import { Stack } from "#ui/page.tsx";
import { FitTermsFields, FitWarningFields } from "../fragments.ts";
import { messages } from "./messages.ts";
import { Sentences, WarningList } from "./warning-list.tsx";

/** On the scenario, since which warnings still apply depends on the values that it overrides. */
export const FitWarningsFields = graphql(
  `
    fragment FitWarningsFields on ReportScenario {
      name
      start
      inputs {
        name
      }
      definition {
        ...FitTerms
      }
      fitsInUse {
        fit {
          datasetName
          lastObserved
          objectiveValue
          start
          inputs
        }
        warnings {
          ...FitWarningFields
        }
      }
    }
  `,
  [FitTermsFields, FitWarningFields],
);

type Scenario = ResultOf<typeof FitWarningsFields>;
type Use = Scenario["fitsInUse"][number] & { scenario: Scenario };

/** More would push the chart off the first screen. */
const MOST_ABOVE_CHART = 3;

function mismatchesOf({ scenario, fit }: Use, locale: Locale): string[] {
  const [t, { date, list }] = [messages[locale], formatFor(locale)];
  const lacking = fit.inputs.filter((input) => !scenario.inputs.some(({ name }) => name === input));
  return [
    scenario.start !== fit.start &&
      t.otherStart(scenario.name, date(scenario.start), date(fit.start)),
    lacking.length > 0 && t.lacksInputs(scenario.name, list(lacking)),
  ].filter((text) => text !== false);
}

/** What the data behind a report's fitted values can't tell: one notice for each fit. */
export function FitWarnings(props: { scenarios: Scenario[]; locale: Locale }): ReactNode {
  const { scenarios, locale } = props;
  const uses = scenarios.flatMap((scenario) =>
    scenario.fitsInUse.map((use) => ({ ...use, scenario })),
  );
  return distinct(uses, ({ fit }) => fit).map(({ fit, scenario }, index) => {
    const own = uses.filter((use) => JSON.stringify(use.fit) === JSON.stringify(fit));
    const warnings = distinct(own.flatMap((use) => use.warnings));
    const mismatches = own.flatMap((use) => mismatchesOf(use, locale));
    if (warnings.length + mismatches.length === 0) return null;
    const title = messages[locale].fitted(
      fit.datasetName,
      formatFor(locale).date(fit.lastObserved),
    );
    return (
      <Notice key={index} tone="warning" title={title}>
        <Stack gap={1}>
          <Sentences texts={mismatches} />
          <WarningList
            warnings={warnings}
            terms={scenario.definition}
            locale={locale}
            mostShown={MOST_ABOVE_CHART}
          />
        </Stack>
      </Notice>
    );
  });
}
