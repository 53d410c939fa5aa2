import { renderToStaticMarkup } from "react-dom/server";
import { expect, test } from "vitest";
import { FitWarnings } from "./fit-warnings.tsx";

const fit = {
  datasetName: "<b>State</b>",
  lastObserved: "2020-04-11",
  start: "2020-03-08",
  inputs: [],
};
const doubt = {
  code: "UNDETERMINED",
  parameters: ["beta"],
  dates: [],
  numbers: { low: 0.25, high: 2.1 },
};
const scenario = (more = {}, use = {}) => ({
  name: "Base",
  start: "2020-03-08",
  inputs: [],
  definition: { parameters: [{ name: "beta", meaning: "Rate" }], outputs: [] },
  fitsInUse: [{ fit, warnings: [doubt], ...use }],
  ...more,
});
const sentences = (scenarios, locale = "en") =>
  [
    ...renderToStaticMarkup(<FitWarnings {...{ scenarios, locale }} />).matchAll(
      /<(?:li|strong)>(.*?)<\//g,
    ),
  ].map(([, text]) => text.replaceAll("&#x27;", "'"));

test("a fit that scenarios share is told of once, in the reader's language", () => {
  expect(sentences([scenario(), scenario({}, { warnings: [] })], "pt-BR")).toEqual([
    "Ajustado a &lt;b&gt;State&lt;/b&gt;, até 11 abr 2020",
    "Os dados não determinam beta (Rate): valores de 0,25 a 2,1 se ajustam quase igualmente bem.",
  ]);
});

test("a sound fit needs no notice, unless the scenario is set up otherwise", () => {
  expect(sentences([scenario({}, { warnings: [] })])).toEqual([]);
  const fed = { warnings: [], fit: { ...fit, inputs: ["travel"] } };
  expect(sentences([scenario({ start: "2020-04-01" }, fed)]).slice(1)).toEqual([
    "“Base” starts on 1 Apr 2020, but its values were fitted from 8 Mar 2020, so it doesn't follow the fitted curve.",
    "“Base” has no series for travel, which the fit had, so it doesn't follow the fitted curve.",
  ]);
});
