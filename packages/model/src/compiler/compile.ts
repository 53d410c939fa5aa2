import type { Model } from "../language/model.ts";
import { ROUTINE_NAMES, type Program, type Routines } from "../solver/program.ts";
import { TABLEAUS } from "../solver/tableaus.ts";
import { createWorkspace, type Workspace } from "../solver/workspace.ts";
import { NodeEmitter } from "./emit-nodes.ts";
import { emitReport } from "./emit-report.ts";
import { emitRoutines } from "./emit-routines.ts";
import { emitStepping } from "./emit-step.ts";
import { Pace, reachedNodes, type Node } from "./graph.ts";
import { CHANGE_NUMBERS, INPUT_LINE, type Structure } from "./structure.ts";
import { buildSystem, type System } from "./system.ts";

/** Past these sizes loops over arrays win, and V8 may leave an unrolled routine unoptimised. */
const MAX_UNROLLED_STATES = 24;
const MAX_UNROLLED_NODES = 250;

export function emitSource(system: System, structure: Structure): string {
  const emitter = new NodeEmitter(system);
  const isSmall = (roots: Node[]): boolean =>
    system.states.length <= MAX_UNROLLED_STATES && reachedNodes(roots).length <= MAX_UNROLLED_NODES;
  return [
    emitRoutines(system, emitter),
    emitStepping(
      system,
      emitter,
      TABLEAUS[structure.method],
      isSmall(system.states.map(({ rate }) => rate)),
    ),
    emitReport(system, emitter, isSmall(system.outputs.map(({ node }) => node))),
  ].join("\n");
}

/** V8 shares the code of equal sources, and would then not treat the arrays as constants. */
let programsLinked = 0;

function link(source: string, workspace: Workspace): Routines {
  const body = `"use strict"; // ${programsLinked++}
const { ${Object.keys(workspace).join(", ")} } = workspace;
${source}
return { ${ROUTINE_NAMES.join(", ")} };`;
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- the source has no text of a user's
  const factory = new Function("workspace", body) as (workspace: Workspace) => Routines;
  return factory(workspace);
}

export function compile(model: Model, structure: Structure): Program {
  const system = buildSystem(model, structure);
  const workspace = createWorkspace({
    states: system.states.length,
    stages: TABLEAUS[structure.method].stages.length,
    nodes: system.nodes.length,
    given: model.parameters.length + structure.changes.length * CHANGE_NUMBERS.length,
    inputLines: structure.inputs.length * INPUT_LINE.size,
    changes: structure.changes.length,
    thresholds: system.thresholds.length,
    guards: system.thresholds.length + system.triggers.length,
    sources: system.sources.length,
    outputs: system.outputs.length,
  });
  return {
    workspace,
    routines: link(emitSource(system, structure), workspace),
    isFixedStep: structure.method === "rk4",
    compartments: system.states.map(({ name }) => name),
    outputs: system.outputs.map(({ output }) => output),
    triggers: system.triggers.map(({ change }) => change),
    readsInputs: system.nodes.some(({ kind }) => kind === "inputLine"),
    isForced: system.isForced,
    hasStateThresholds: system.thresholds.some(({ pace }) => pace === Pace.state),
  };
}
