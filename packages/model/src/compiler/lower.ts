import { definitionsOf } from "../language/definitions.ts";
import type { Formula, Model } from "../language/model.ts";
import { PRECEDENCE, type BinaryOperator, type Syntax } from "../language/syntax.ts";
import type { Algebra } from "./algebra.ts";
import { lowerParameter } from "./changes.ts";
import { Conditions, type Moment } from "./conditions.ts";
import type { MathFunction, Node } from "./graph.ts";
import { INPUT_LINE, type Structure } from "./structure.ts";

/** Turns a checked model's formulas into nodes, as they read at one kind of moment. */
export class Lowering {
  private readonly model: Model;
  private readonly structure: Structure;
  private readonly algebra: Algebra;
  private readonly definitions: Map<string, Formula>;
  private readonly conditions: Conditions;
  private readonly builders = new Map<string, () => Node>();
  private readonly built = new Map<string, Node>();
  private stepping: Lowering | undefined;

  constructor(model: Model, structure: Structure, algebra: Algebra, moment: Moment) {
    this.model = model;
    this.structure = structure;
    this.algebra = algebra;
    this.definitions = definitionsOf(model);
    this.conditions = new Conditions(algebra, moment);

    const { builders } = this;
    builders.set("t", () => this.conditions.time);
    builders.set("pi", () => algebra.leaf("literal", Math.PI));
    model.compartments.forEach(({ name, initial }, index) => {
      const isStart = moment === "start";
      builders.set(name, () =>
        isStart ? this.value(initial.syntax) : algebra.leaf("state", index),
      );
    });
    model.parameters.forEach(({ name }, index) => {
      builders.set(name, () => lowerParameter(model, index, structure, this.conditions));
    });
    for (const input of model.inputs)
      builders.set(input.name, () => this.input(input.name, input.default));
    for (const [name, { syntax }] of this.definitions) builders.set(name, () => this.value(syntax));
  }

  name(name: string): Node {
    const node = this.built.get(name) ?? this.builders.get(name)?.();
    if (!node) throw new Error(`The checker let the unknown name "${name}" through.`);
    this.built.set(name, node);
    return node;
  }

  value(syntax: Syntax): Node {
    const { algebra } = this;
    switch (syntax.kind) {
      case "number":
        return algebra.leaf("literal", syntax.value);
      case "name":
        return this.name(syntax.name);
      case "unary":
        return syntax.operator === "not"
          ? algebra.not(this.truth(syntax.operand))
          : algebra.subtract(algebra.zero, this.value(syntax.operand));
      case "binary":
        return this.binary(syntax.operator, syntax.left, syntax.right);
      case "call":
        return this.call(syntax.name, syntax.args);
    }
  }

  /** 1 or 0. As a condition, any number but 0 holds. */
  private truth(syntax: Syntax): Node {
    const value = this.value(syntax);
    return this.isCondition(syntax)
      ? value
      : this.conditions.compare("!=", value, this.algebra.zero);
  }

  private isCondition(syntax: Syntax): boolean {
    if (syntax.kind !== "name") {
      return "operator" in syntax && PRECEDENCE[syntax.operator] <= PRECEDENCE["<"];
    }
    const definition = this.definitions.get(syntax.name);
    return definition !== undefined && this.isCondition(definition.syntax);
  }

  private binary(operator: BinaryOperator, left: Syntax, right: Syntax): Node {
    const { algebra, conditions } = this;
    if (operator === "and")
      return conditions.select(this.truth(left), this.truth(right), algebra.zero);
    if (operator === "or")
      return conditions.select(this.truth(left), algebra.one, this.truth(right));
    const [a, b] = [this.value(left), this.value(right)];
    if (operator === "+") return algebra.add(a, b);
    if (operator === "-") return algebra.subtract(a, b);
    if (operator === "*") return algebra.multiply(a, b);
    if (operator === "/") return algebra.divide(a, b);
    return operator === "^" ? algebra.power(a, b) : conditions.compare(operator, a, b);
  }

  private call(name: string, args: Syntax[]): Node {
    const { algebra, conditions } = this;
    if (name === "delay") return this.delay(args[0], this.value(args[1]));
    const [first, ...rest] = args.map((arg) => this.value(arg));
    switch (name) {
      case "if":
        return conditions.select(this.truth(args[0]), rest[0], rest[1]);
      case "ramp":
        return conditions.ramp(first, rest[0]);
      case "steps":
        return this.steps(first, rest);
      case "ratio":
        return algebra.divide(first, rest[0], "ratio");
      case "min":
      case "max":
        return rest.reduce((a, b) => conditions[name](a, b), first);
      case "clamp":
        return conditions.min(conditions.max(first, rest[0]), rest[1]);
      case "abs":
        return conditions.max(first, algebra.subtract(algebra.zero, first));
      default:
        return algebra.apply(name as MathFunction, first);
    }
  }

  private steps(x: Node, table: Node[]): Node {
    let value = table[0];
    for (let row = 1; row < table.length; row += 2) {
      value = this.conditions.select(this.conditions.greater(table[row], x), value, table[row + 1]);
    }
    return value;
  }

  /** The source is recorded step by step, so it must be as smooth as a flow is. */
  private delay(source: Syntax, lag: Node): Node {
    const { algebra } = this;
    this.stepping ??= new Lowering(this.model, this.structure, algebra, "step");
    return algebra.apply(
      "past",
      this.stepping.value(source),
      algebra.subtract(this.conditions.time, lag),
    );
  }

  private input(name: string, fallback: number): Node {
    const { algebra } = this;
    const index = this.structure.inputs.indexOf(name);
    if (index < 0) return algebra.leaf("literal", fallback);
    const part = (offset: number): Node =>
      algebra.leaf("inputLine", index * INPUT_LINE.size + offset);
    const elapsed = algebra.subtract(this.conditions.time, part(INPUT_LINE.origin));
    return algebra.add(part(INPUT_LINE.level), algebra.multiply(part(INPUT_LINE.slope), elapsed));
  }
}
