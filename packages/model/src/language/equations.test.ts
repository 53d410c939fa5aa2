import { renderToString } from "katex";
import { expect, test } from "vitest";
import { catalogue, catalogueModel } from "../catalogue/index.ts";
import { equationsOf } from "../index.ts";
import { modelOf } from "../solver/testing/helpers.ts";
import { formatTex } from "./format-tex.ts";
import { parseFormula } from "./parse-formula.ts";

test("the differential equations are assembled from the flows", () => {
  const equations = equationsOf(catalogueModel("sir"));
  expect(equations.map(({ kind, text }) => `${kind}: ${text}`)).toEqual([
    "differential: dS/dt = -beta * S * I / n",
    "differential: dI/dt = beta * S * I / n - gamma * I",
    "differential: dR/dt = gamma * I",
    "expression: n = at_risk * N",
    "output: cumulative = I + R",
    "output: ward = h * I",
    "output: icu = c * I",
    "output: R0 = beta / gamma",
    "initial: S(0) = n - I0",
    "initial: I(0) = I0",
    "initial: R(0) = 0",
  ]);
  expect(equations[0].tex).toBe(
    String.raw`\frac{\mathrm{d}S}{\mathrm{d}t} = -\frac{\beta \cdot S \cdot I}{n}`,
  );
});

test("an outflow that is a sum keeps its parentheses", () => {
  const model = modelOf("compartments: { A: 1, B: 0 }\nflows: [{ from: A, rate: A - 1 }]");
  expect(
    equationsOf(model)
      .slice(0, 2)
      .map(({ text }) => text),
  ).toEqual(["dA/dt = -(A - 1)", "dB/dt = 0"]);
});

test.each([
  ["tau_c + R0 + at_risk", String.raw`\tau_{c} + R_{0} + \text{at\_risk}`],
  ["(a / b)^2 - -c", String.raw`{\left(\frac{a}{b}\right)}^{2} - \left(-c\right)`],
  ["1e-7^x", String.raw`{\left(1 \times 10^{-7}\right)}^{x}`],
])("%s is typeset", (formula, tex) => {
  expect(formatTex(parseFormula(formula))).toBe(tex);
});

test("KaTeX renders every equation", () => {
  const unusual = modelOf(`
compartments: { óbitos: 1, β_1: 0, a__b_: 0, 感染: 0 }
outputs: { y: "if(not óbitos > 1 or β_1 != 2, abs(a__b_)^2^3, sqrt(log10(感染)))" }`);
  for (const model of [unusual, ...catalogue.map(({ id }) => catalogueModel(id))]) {
    for (const { tex } of equationsOf(model))
      expect(renderToString(tex, { strict: "error" })).toContain("<math");
  }
});
