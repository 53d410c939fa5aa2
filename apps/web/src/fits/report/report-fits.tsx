import type { ReactNode } from "react";
import { graphql, type ResultOf } from "#graphql/graphql.ts";
import { loadPart } from "#report/load-part.ts";
import type { Reading } from "#report/reading.ts";
import { Disclosure } from "#ui/disclosure.tsx";
import { Section, Stack } from "#ui/page.tsx";
import { FitTermsFields } from "../fragments.ts";
import {
  BacktestFields,
  RegionFitsFields,
  SingleFitFields,
  WeeklyRefitsFields,
} from "../results/fragments.ts";
import { ResultView } from "../results/result-view.tsx";
import { translateFailures } from "../results/translate-failures.ts";
import { ByCutOff } from "./by-cut-off.tsx";
import { cutOffsOf } from "./cut-offs.ts";
import { messages } from "./messages.ts";

const ReportFitFields = graphql(
  `
    fragment ReportFitFields on ReportFit {
      id
      name
      model {
        id
      }
      datasets {
        name
        credit
        licence
      }
      definition(locale: $locale) {
        ...FitTerms
      }
      result {
        __typename
        ...SingleFitFields
        ...WeeklyRefitsFields
        ...RegionFitsFields
        ...BacktestFields
      }
    }
  `,
  [FitTermsFields, SingleFitFields, WeeklyRefitsFields, RegionFitsFields, BacktestFields],
);

type ReportFit = ResultOf<typeof ReportFitFields>;

function creditsOf({ datasets }: ReportFit): string {
  const credits = datasets.map(({ name, credit, licence }) => `${credit || name} ${licence}`);
  return [...new Set(credits)].join(" · ");
}

/** A report's fits, with the first one open. */
export async function ReportFits({ reading }: { reading: Reading }): Promise<ReactNode> {
  const fits = await loadPart<ReportFit>(reading, "fits", ReportFitFields);
  if (fits.length === 0) return null;
  const t = messages[reading.locale];
  const cutOffs = cutOffsOf(
    fits.flatMap(({ model, result }) =>
      result.__typename === "RegionFits" ? { modelId: model.id, rows: result.rows } : [],
    ),
  );
  return (
    <Section id="fits" title={t.fits} lead={reading.embedPath ? undefined : t.fitsLead}>
      {cutOffs.length > 0 && <ByCutOff cutOffs={cutOffs} />}
      <Stack gap={2}>
        {fits.map((fit, index) => (
          <Disclosure key={fit.id} summary={fit.name} open={index === 0}>
            <Stack gap={5}>
              <ResultView
                result={translateFailures(fit.result, reading.translate)}
                terms={fit.definition}
              />
              <small className="muted">
                {t.data}: {creditsOf(fit)}
              </small>
            </Stack>
          </Disclosure>
        ))}
      </Stack>
    </Section>
  );
}
