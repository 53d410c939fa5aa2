import { spawn } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { createInterface } from "node:readline";
import {
  onOneCore,
  PEERS,
  pythonWith,
  SCRATCH,
  script,
  succeeds,
  type Command,
} from "../programs.ts";
import { median, sum } from "../report.ts";
import { readDoubles } from "./seiris.ts";

export interface Engine {
  name: string;
  /** What to install if there is no command. */
  needs?: string;
  command(): Command | undefined;
  /** How many times as fast as this one Cenario should be. */
  target?: number;
}

function python(module: string, file: string): Command | undefined {
  const found = pythonWith(module);
  return found && [...found, path.join(PEERS, file)];
}

function compiled(file: string, ...flags: string[]): string | undefined {
  const made = path.join(SCRATCH, file.replace(".c", flags.includes("-shared") ? ".so" : ""));
  const source = path.join(PEERS, file);
  const isMade = succeeds(["cc", "-O3", "-march=native", ...flags, source, "-o", made, "-lm"]);
  return isMade ? made : undefined;
}

export const OURS: Engine = {
  name: "Cenario",
  command: () => script(new URL("by-cenario.ts", import.meta.url)),
};

export const RIVALS: Engine[] = [
  {
    name: "SciPy's odeint",
    needs: "python3-scipy",
    command: () => python("scipy", "seiris_odeint.py"),
    target: 75,
  },
  {
    name: "deSolve's lsoda, rates in C",
    needs: "r-cran-desolve and a C compiler",
    command() {
      const hasDeSolve = succeeds(["Rscript", "-e", "library(deSolve)"]);
      const rates = hasDeSolve && compiled("seiris-desolve.c", "-shared", "-fPIC");
      return rates ? ["Rscript", path.join(PEERS, "seiris-desolve.R"), rates] : undefined;
    },
  },
  { name: "dopri", command: () => script(new URL("by-dopri.ts", import.meta.url)), target: 6 },
  {
    name: "numba",
    needs: "python3-numba",
    command: () => python("numba", "seiris_numba.py"),
    target: 1,
  },
  {
    name: "the C loop",
    needs: "a C compiler",
    command() {
      const loop = compiled("seiris-loop.c");
      return loop ? [loop] : undefined;
    },
    target: 1 / 1.25,
  },
];

/** An engine's process, kept between orders so that its start is never timed. */
export interface Solver {
  results(rows: Float64Array, tolerance: number): Promise<Float64Array>;
  /** The median of as many orders as fill half a second, since a lone short one finds the caches cold. */
  seconds(rows: Float64Array, tolerance: number): Promise<number>;
  stop(): void;
}

export function startSolver(command: Command): Solver {
  const [program, ...args] = onOneCore(command);
  const child = spawn(program, args, { cwd: SCRATCH, stdio: ["pipe", "pipe", "inherit"] });
  const answers = createInterface(child.stdout)[Symbol.asyncIterator]();

  async function order(rows: Float64Array, tolerance: number, file: string): Promise<number> {
    fs.writeFileSync(path.join(SCRATCH, "rows"), rows);
    child.stdin.write(`${tolerance} rows ${file}\n`);
    const answer = await answers.next();
    if (answer.done) throw new Error(`${command.join(" ")} ended without an answer.`);
    return Number(answer.value);
  }

  return {
    async results(rows, tolerance) {
      await order(rows, tolerance, "results");
      return readDoubles(path.join(SCRATCH, "results"));
    },
    async seconds(rows, tolerance) {
      const taken: number[] = [];
      while (sum(taken) < 0.5) taken.push(await order(rows, tolerance, os.devNull));
      return median(taken);
    },
    stop: () => child.stdin.end(),
  };
}
