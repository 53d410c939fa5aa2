// Base against relaxed isolation in Brazil, as the first study has it.
import { create, type Installation } from "../installation.ts";

export const BRAZIL_PAGE = "/p/brazil-relaxed-isolation";

export const BASE = {
  name: "Base",
  regionId: "BR",
  parameterSetId: "brazil-march-2020",
  start: "2020-02-26",
  days: 41,
};

export const UNCERTAINTY = {
  parameters: ["b", "r", "t_i", "t_f", "theta", "m", "tau1", "tau2", "tau3"],
  relative: 0.1,
};

const RELAXING = [{ parameter: "r", from: "2020-03-28", rampDays: 10, scale: 1.5 }];

export const WITH_BANDS = `query ($id: ID!) {
  comparison(id: $id) { report { chart(output: "notified") {
    curves { dates values summary { peak final } }
    estimates {
      finding { direction }
      curves { band { ...Band } difference { band { ...Band } } densities { heights } }
    }
  } } }
}
fragment Band on Band { mean sd quantiles { level values } }`;

/** Each `variant` has another population and other draws, so nothing stored can serve for it. */
export async function createBrazil(server: Installation, variant: number): Promise<string> {
  const base = {
    ...BASE,
    parameters: [{ name: "N", value: 209_300_000 + variant }],
    uncertainty: { ...UNCERTAINTY, seed: variant },
  };
  const scenarioIds = [
    await create(server, "Scenario", base),
    await create(server, "Scenario", { ...base, name: "Relaxed", changes: RELAXING }),
  ];
  return create(server, "Comparison", { name: "Brazil", scenarioIds });
}
