import { anyone } from "../access/rules.ts";
import { compute } from "../compute/compute.ts";
import type { Context } from "../context.ts";
import { Arg, Ctx, Query, Resolved, Resolver, Root } from "../graphql/decorators.ts";
import { present } from "../graphql/loader.ts";
import { givenInputs } from "../runs/given-inputs.ts";
import { SimulationInput } from "../runs/types.ts";
import type { StoredScenario } from "../scenarios/kind.ts";
import { ScenarioType } from "../scenarios/types.ts";
import { parseInput } from "../validation.ts";
import type { Answer, Decision, Sweep } from "./answer.ts";
import { questionCost } from "./cost.ts";
import { DecisionType } from "./decision-types.ts";
import { inputsOf, renamingFields, workOf } from "./inputs.ts";
import { DecisionInput, SweepInput } from "./question-types.ts";
import { question } from "./question.ts";
import { loadSubject, type Subject } from "./subject.ts";
import { SweepType } from "./sweep-types.ts";

const DECIDE = "Finds the least or greatest value of a lever that keeps an output within a limit.";
const SWEEP = "Runs a grid of values of one lever or two.";
const UNSTORED = "It stores nothing, and needs no account.";

const InputArg = (): ParameterDecorator =>
  Arg("input", () => SimulationInput, "What to ask it of.");
const DecisionArg = (): ParameterDecorator => Arg("question", () => DecisionInput, "What to find.");
const SweepArg = (): ParameterDecorator => Arg("question", () => SweepInput, "What to sweep.");
const COSTED = { complexity: questionCost };

function ask(
  context: Context,
  subject: Subject,
  input: object,
  lever = "levers[0]",
): Promise<Answer> {
  return renamingFields(
    (field) => field.replace("levers[0]", lever).replace(/^scenario\./, ""),
    () => {
      const inputs = inputsOf(subject, parseInput(question, input));
      return compute(context, "answer", inputs, workOf(inputs));
    },
  );
}

async function decide(context: Context, subject: Subject, input: DecisionInput): Promise<Decision> {
  const asked = { ...input, kind: "decision", levers: [input.lever] };
  return present((await ask(context, subject, asked, "lever")).decision, "The decision");
}

async function sweep(context: Context, subject: Subject, input: SweepInput): Promise<Sweep> {
  return present((await ask(context, subject, { ...input, kind: "sweep" })).sweep, "The sweep");
}

@Resolver()
export class AskResolver {
  @Query(() => DecisionType, anyone, `${DECIDE} ${UNSTORED}`, COSTED)
  async decide(
    @InputArg() input: SimulationInput,
    @DecisionArg() asked: DecisionInput,
    @Ctx() context: Context,
  ): Promise<Decision> {
    return decide(context, await givenInputs(context, input), asked);
  }

  @Query(() => SweepType, anyone, `${SWEEP} ${UNSTORED}`, COSTED)
  async sweep(
    @InputArg() input: SimulationInput,
    @SweepArg() asked: SweepInput,
    @Ctx() context: Context,
  ): Promise<Sweep> {
    return sweep(context, await givenInputs(context, input), asked);
  }
}

@Resolver(() => ScenarioType)
export class AskScenarioResolver {
  @Resolved(() => DecisionType, DECIDE, { ...COSTED, nullable: true })
  async decide(
    @Root() { id }: StoredScenario,
    @DecisionArg() asked: DecisionInput,
    @Ctx() context: Context,
  ): Promise<Decision> {
    return decide(context, await loadSubject(context, id), asked);
  }

  @Resolved(() => SweepType, SWEEP, { ...COSTED, nullable: true })
  async sweep(
    @Root() { id }: StoredScenario,
    @SweepArg() asked: SweepInput,
    @Ctx() context: Context,
  ): Promise<Sweep> {
    return sweep(context, await loadSubject(context, id), asked);
  }
}
