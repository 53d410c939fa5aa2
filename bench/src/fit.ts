import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { CENARIO, onOneCore, PEERS, pythonWith, ROOT, type Command } from "./programs.ts";
import { median, number, skipped, type Row } from "./report.ts";

const JOB = path.join(ROOT, "../shared/data/fits/italy.json");
const ROUNDS = 11;
/** SciPy's count depends on its version and its luck. The target was set at this one. */
const TARGET = { ratio: 100, evaluations: 96_000 };

interface Fitted {
  objective: number;
  evaluations: number;
  cpuSeconds: number;
}

/** The whole process, with all of its threads, and with no settings of the caller's. */
function fitBy(command: Command): Fitted {
  const timed = ["-c", 'TIMEFORMAT="%3U %3S"; time "$@"', "bash", ...onOneCore(command), JOB];
  const env = { PATH: process.env.PATH };
  const { status, stdout, stderr } = spawnSync("bash", timed, { encoding: "utf8", env });
  if (status !== 0) throw new Error(`${command.join(" ")} failed: ${stderr}`);
  const [user, system] = stderr.trim().split(/\s+/).slice(-2).map(Number);
  return { ...(JSON.parse(stdout) as Fitted), cpuSeconds: user + system };
}

function describe({ cpuSeconds, evaluations, objective }: Fitted): string {
  const runs = evaluations.toLocaleString("en");
  return `${number(cpuSeconds)} s for ${runs} runs, objective ${objective.toFixed(6)}`;
}

export function* measureFit(): Generator<Row> {
  if (!fs.existsSync(JOB)) {
    yield skipped("Italy's fit", "needs italy.json in ../shared");
    return;
  }
  const fits = Array.from({ length: ROUNDS }, () => fitBy([...CENARIO, "fit"]));
  const ours = { ...fits[0], cpuSeconds: median(fits.map(({ cpuSeconds }) => cpuSeconds)) };
  yield { work: "`cenario fit italy.json`, CPU time", figure: describe(ours) };

  const python = pythonWith("scipy");
  if (!python) {
    yield skipped("the same by SciPy", "needs python3-scipy");
    return;
  }
  const theirs = fitBy([...python, path.join(PEERS, "fit_scipy.py")]);
  const ratio = theirs.cpuSeconds / ours.cpuSeconds;
  const scaled = (ratio * TARGET.evaluations) / theirs.evaluations;
  yield {
    work: "the same by SciPy's differential evolution",
    figure: `${describe(theirs)}: ${number(ratio)} times as long, and ${number(scaled)} at 96,000 runs`,
    target: `${TARGET.ratio} times at 96,000 runs, and no worse an objective`,
    met: scaled >= TARGET.ratio && ours.objective <= theirs.objective,
  };
}
