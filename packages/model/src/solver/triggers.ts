import type { Guards } from "./guards.ts";
import type { Plan, Program } from "./program.ts";
import { Clock } from "./workspace.ts";

export interface Switch {
  change: number;
  on: boolean;
  time: number;
}

/** Turns changes on and off as the outputs that they watch pass their levels. */
export class Triggers {
  /** Where to note each switch, for a caller that wants them. */
  log: Switch[] | null = null;
  switches = 0;
  private readonly program: Program;
  private readonly guards: Guards;

  constructor(program: Program, guards: Guards) {
    this.program = program;
    this.guards = guards;
  }

  reset(): void {
    this.switches = 0;
    const { triggerOn, triggerTime } = this.program.workspace;
    for (let change = 0; change < triggerOn.length; change++)
      triggerOn[change] = triggerTime[change] = 0;
  }

  /** Reads the guards' present values. Returns the change whose trigger it switched, or -1. */
  switchOne(plan: Plan): number {
    const { clock, held, guardValues, triggerOn, triggerTime } = this.program.workspace;
    for (let index = 0; index < plan.triggers.length; index++) {
      const change = this.program.triggers[index];
      const guard = held.length + index;
      const wasOn = triggerOn[change] === 1;
      const low = (this.guards.low[guard] = wasOn ? plan.triggers[index].releaseBelow : -Infinity);
      const high = (this.guards.high[guard] = wasOn ? Infinity : plan.triggers[index].above);
      if (guardValues[guard] < low || guardValues[guard] > high) {
        triggerOn[change] = wasOn ? 0 : 1;
        triggerTime[change] = clock[Clock.time];
        this.switches++;
        this.log?.push({ change, on: !wasOn, time: clock[Clock.time] });
        return change;
      }
    }
    return -1;
  }

  /** The change whose trigger watches a value that is not a number, or -1. */
  firstBlind(): number {
    const { held, guardValues } = this.program.workspace;
    for (let guard = held.length; guard < guardValues.length; guard++) {
      if (Number.isNaN(guardValues[guard])) return this.program.triggers[guard - held.length];
    }
    return -1;
  }
}
