import { createRunner, type Model } from "@cenario/model";
import { compareScenarios } from "@cenario/model/uncertainty";
import { MODEL } from "../ensemble/seiris.ts";
import { mediansInTurn, secondsOf, tenfold, type Row } from "../report.ts";
import { bandsOf, groupsModel, START } from "./requests.ts";

const ROUNDS = 7;

function bands(model: Model, days: number, draws: number): () => unknown {
  const request = bandsOf(model, { days }, draws, ["infected"]);
  return () => compareScenarios(request);
}

/** As a fit runs its model. */
function oneByOne(model: Model): () => void {
  const runner = createRunner(model, { start: START, days: 120 }, { outputs: ["infected"] });
  const into = new Float64Array(121);
  return () => {
    for (let run = 0; run < 1000; run++) runner.run([], into);
  };
}

export async function* measureGrowth(): AsyncGenerator<Row> {
  const groups = [groupsModel(3), groupsModel(30)];
  const pairs = {
    "bands of seiris, from 4,000 draws to 40,000": [4000, 40_000].map((n) => bands(MODEL, 120, n)),
    "from 120 days to 1,200": [120, 1200].map((days) => bands(MODEL, days, 4000)),
    "bands of 4,000 draws, from 9 compartments to 90": groups.map((each) => bands(each, 120, 4000)),
    "1,000 single runs, from 9 compartments to 90": groups.map(oneByOne),
  };
  for (const [work, pair] of Object.entries(pairs)) {
    const [small, large] = await mediansInTurn(
      ROUNDS,
      pair.map((each) => () => secondsOf(each)),
    );
    yield tenfold(work, small, large);
  }
}
