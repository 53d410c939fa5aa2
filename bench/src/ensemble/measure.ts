import { mediansInTurn, milliseconds, number, skipped, type Row } from "../report.ts";
import { knownResults, loosestTolerance } from "./accuracy.ts";
import { drawRows } from "./draws.ts";
import { OURS, RIVALS, startSolver, type Engine, type Solver } from "./engines.ts";

const DRAWS = 10_000;
const ROUNDS = 5;
const DEFAULT_TOLERANCE = 1e-6;

interface Entry extends Engine {
  solver: Solver;
  tolerance: number;
}

/** 10,000 draws of seiris by each engine, at the loosest tolerance that is accurate enough. */
export async function* measureEnsemble(): AsyncGenerator<Row> {
  const rows = drawRows(DRAWS);
  const known = knownResults(rows);
  const entries: Entry[] = [];
  for (const engine of [OURS, ...RIVALS]) {
    const command = engine.command();
    if (!command) {
      yield skipped(`10,000 draws by ${engine.name}`, `needs ${engine.needs}`);
      continue;
    }
    const solver = startSolver(command);
    entries.push({ ...engine, solver, tolerance: await loosestTolerance(solver, known) });
  }
  entries.push({ ...entries[0], name: "Cenario at its default", tolerance: DEFAULT_TOLERANCE });

  const seconds = await mediansInTurn(
    ROUNDS,
    entries.map(
      ({ solver, tolerance }) =>
        () =>
          solver.seconds(rows, tolerance),
    ),
  );
  for (const [index, { name, solver, tolerance, target }] of entries.entries()) {
    solver.stop();
    const ratio = seconds[index] / seconds[0];
    yield {
      work: `10,000 draws by ${name}, tolerance ${tolerance.toExponential()}`,
      figure: `${milliseconds(seconds[index])}${index > 0 ? `, ${number(ratio)} times as long` : ""}`,
      ...(target && { target: `at least ${number(target)} times`, met: ratio >= target }),
    };
  }
}
