import { createOutbreak, startFit } from "../../../support/fits.ts";
import { EDITORS, MEMBERS, SECRET } from "../actors.ts";

const QUICK = { method: "LEAST_SQUARES", draws: 0, free: [{ name: "beta" }] };
const made = new WeakMap();

/** One dataset and one fit serve every case. */
function work({ owner }) {
  async function make() {
    const { id: datasetId } = await createOutbreak(owner, { days: 14 });
    return { datasetId, fitId: await startFit(owner, { ...QUICK, name: SECRET, datasetId }) };
  }
  if (!made.has(owner)) made.set(owner, make());
  return made.get(owner);
}

const asking = async (scene) =>
  `(teamId: "${scene.teamId}", input: {modelId: "sir", datasetId: "${(await work(scene)).datasetId}", method: LEAST_SQUARES, draws: 0})`;

export const cases = {
  fit: {
    allowed: MEMBERS,
    shows: SECRET,
    operation: async (scene) => `{ fit(id: "${(await work(scene)).fitId}") { name } }`,
  },
  fits: {
    allowed: MEMBERS,
    shows: SECRET,
    operation: async (scene) => (await work(scene)) && "{ fits { nodes { name } } }",
  },
  previewFit: {
    allowed: MEMBERS,
    operation: async (scene) => `{ previewFit${await asking(scene)} { start } }`,
  },
  startFit: {
    allowed: EDITORS,
    operation: async (scene) => `mutation { startFit${await asking(scene)} { id } }`,
  },
};
