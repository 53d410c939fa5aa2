import type { Model } from "../language/model.ts";
import type { Program, Routines } from "../solver/program.ts";
import { TABLEAUS } from "../solver/tableaus.ts";
import { createWorkspace, type Workspace } from "../solver/workspace.ts";
import { emitFused } from "./emit-fused.ts";
import { NodeEmitter } from "./emit-nodes.ts";
import { emitRoutines } from "./emit-routines.ts";
import { CHANGE_NUMBERS, INPUT_LINE, type Structure } from "./structure.ts";
import { buildSystem, type System } from "./system.ts";

export function emitSource(system: System, structure: Structure): Record<string, string> {
  const emitter = new NodeEmitter(system);
  return {
    ...emitRoutines(system, emitter),
    ...emitFused(system, emitter, TABLEAUS[structure.method]),
  };
}

/** V8 shares the code of equal sources, and would then not treat the arrays as constants. */
let programsLinked = 0;

function link(sources: Record<string, string>, workspace: Workspace): Routines {
  const body = `"use strict"; // ${programsLinked++}
const { ${Object.keys(workspace).join(", ")} } = workspace;
${Object.values(sources).join("\n")}
return { ${Object.keys(sources).join(", ")} };`;
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- the source has no text of a user's
  const factory = new Function("workspace", body) as (workspace: Workspace) => Routines;
  return factory(workspace);
}

export function compile(model: Model, structure: Structure): Program {
  const system = buildSystem(model, structure);
  const workspace = createWorkspace({
    states: system.states.length,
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
    tableau: TABLEAUS[structure.method],
    compartments: system.states.map(({ name }) => name),
    outputs: system.outputs.map(({ output }) => output),
    triggers: system.triggers.map(({ change }) => change),
    readsInputs: system.nodes.some(({ kind }) => kind === "inputLine"),
    isForced: system.isForced,
  };
}
