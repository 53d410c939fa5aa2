import { definitionsOf } from "./definitions.ts";
import { formatFormula } from "./format-formula.ts";
import { formatTex, texName } from "./format-tex.ts";
import type { Model } from "./model.ts";
import { PRECEDENCE, type Syntax } from "./syntax.ts";

export interface Equation {
  kind: "differential" | "expression" | "output" | "initial";
  /** Of the compartment, expression or output that it defines. */
  name: string;
  /** Both sides, for KaTeX. */
  tex: string;
  /** Both sides, in the model language's notation. */
  text: string;
}

/** A compartment's inflows less its outflows, in the order of the flows. */
function netFlow(
  model: Model,
  name: string,
  format: (syntax: Syntax, floor: number) => string,
): string {
  const flows = model.flows.filter(({ from, to }) => from === name || to === name);
  const terms = flows.map(({ to, rate: { syntax } }, index) => {
    if (index === 0 && to === name) return format(syntax, PRECEDENCE["+"]);
    const term = format(syntax, syntax.kind === "unary" ? Infinity : PRECEDENCE["*"]);
    return index === 0 ? `-${term}` : `${to === name ? "+" : "-"} ${term}`;
  });
  return terms.join(" ") || "0";
}

/** The model as mathematics: differential equations, expressions, outputs, then initial values. */
export function equationsOf(model: Model): Equation[] {
  const differentials = model.compartments.map(({ name }): Equation => ({
    kind: "differential",
    name,
    tex: `\\frac{\\mathrm{d}${texName(name)}}{\\mathrm{d}t} = ${netFlow(model, name, formatTex)}`,
    text: `d${name}/dt = ${netFlow(model, name, formatFormula)}`,
  }));
  const expressions = new Set(model.expressions.map(({ name }) => name));
  const definitions = [...definitionsOf(model)].map(([name, { syntax }]): Equation => ({
    kind: expressions.has(name) ? "expression" : "output",
    name,
    tex: `${texName(name)} = ${formatTex(syntax)}`,
    text: `${name} = ${formatFormula(syntax)}`,
  }));
  const initials = model.compartments.map(({ name, initial }): Equation => ({
    kind: "initial",
    name,
    tex: `${texName(name)}(0) = ${formatTex(initial.syntax)}`,
    text: `${name}(0) = ${formatFormula(initial.syntax)}`,
  }));
  return [...differentials, ...definitions, ...initials];
}
