import { lowest, type Minimum } from "../../optimise/problem.ts";
import { seededRandom } from "../../random.ts";
import { sampleQuantiles } from "../../statistics/index.ts";
import type { FitDraws } from "../../uncertainty/uncertainty.ts";
import { DEFAULTS, SINGLE_METHODS } from "../job/job.ts";
import type { Calibration } from "../problem/calibration.ts";
import { polish } from "../search.ts";
import { drawParameters } from "./draws.ts";
import { Neighbourhood } from "./neighbourhood.ts";
import { profilesOf, type Profile } from "./profile.ts";

export interface Assessment {
  around: Neighbourhood;
  profiles: Profile[];
  draws: FitDraws;
  extremes: number[][];
}

/** The random streams after those of the methods. */
export const STREAMS = { draws: SINGLE_METHODS.length, forecast: SINGLE_METHODS.length + 1 };
const MOST_RESTARTS = 3;
/** A fit that is better by this share of the allowance is worth starting again from. */
const WORTHWHILE = 0.01;

export function assess(calibration: Calibration, minima: Minimum[]): Assessment {
  const { monitor, dimensions } = calibration;
  const { draws: count = DEFAULTS.draws, seed = DEFAULTS.seed } = calibration.job;
  monitor.begin("intervals", 50 * dimensions ** 2);
  const { around, profiles } = profileAll(calibration, minima);
  monitor.begin("draws", 1 + 5 * count * (dimensions + 1));
  const draws = drawParameters(around, profiles, count, seededRandom(seed, STREAMS.draws));
  const inheritsDraws = draws.parameters.length > dimensions && draws.rows.length > 0;
  return {
    around,
    profiles: inheritsDraws ? widenToDraws(calibration, profiles, draws) : profiles,
    draws,
    extremes: profiles.flatMap(({ low, high }) => [low, high].map((end) => calibration.rowAt(end))),
  };
}

/** Profiles take inherited values as exact. Only the draws know how unsure those are. */
function widenToDraws({ axes }: Calibration, profiles: Profile[], { rows }: FitDraws): Profile[] {
  return profiles.map(({ low, high, ...rest }, axis) => {
    const drawn = rows.map((row) => axes[axis].coordinateOf(row[axis]));
    const [from, to] = sampleQuantiles(drawn, [0.025, 0.975]);
    return {
      ...rest,
      low: low.with(axis, Math.min(low[axis], from)),
      high: high.with(axis, Math.max(high[axis], to)),
    };
  });
}

/** Profiles search widely too, and if they come upon a better fit they are redone around it. */
function profileAll(
  calibration: Calibration,
  minima: Minimum[],
): Pick<Assessment, "around" | "profiles"> {
  let { point } = lowest(minima);
  for (let restarts = 0; ; restarts++) {
    const around = new Neighbourhood(calibration, point);
    const rivals = minima
      .map((minimum) => ({ point: minimum.point, ...around.judge(minimum.point) }))
      .filter(({ rise, allowance }) => rise <= allowance)
      .map((rival) => rival.point);
    const profiles = profilesOf(around, rivals);
    const seen = calibration.monitor.best?.point ?? point;
    const { rise, allowance } = around.judge(seen);
    if (rise > -WORTHWHILE * allowance || restarts === MOST_RESTARTS) return { around, profiles };
    ({ point } = polish(calibration, seen));
  }
}
