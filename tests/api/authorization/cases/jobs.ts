import { randomUUID } from "node:crypto";
import { sql } from "../../../support/sql.ts";
import { create } from "../../../support/work.ts";
import { EDITORS, MEMBERS, SECRET } from "../actors.ts";

/** A job that no worker takes up, since it has no part in the queue. */
async function idleJob({ server, teamId }) {
  const id = randomUUID();
  const insert = `INSERT INTO "Job" (id, "teamId", kind, name, input, "budgetSeconds") VALUES ($1, $2, 'idle', $3, '{}', 1)`;
  await sql(server.databaseUrl, insert, [id, teamId, SECRET]);
  return id;
}

export const cases = {
  job: {
    allowed: MEMBERS,
    shows: SECRET,
    operation: async (scene) => `{ job(id: "${await idleJob(scene)}") { name } }`,
  },
  jobs: {
    allowed: MEMBERS,
    shows: SECRET,
    operation: async (scene) => (await idleJob(scene)) && "{ jobs { nodes { name } } }",
  },
  jobProgress: {
    allowed: MEMBERS,
    operation: async (scene) =>
      `subscription { jobProgress(id: "${await idleJob(scene)}") { name } }`,
  },
  startDraws: {
    allowed: EDITORS,
    operation: async ({ owner, study }) => {
      const { id } = await create(owner, "Scenario", {
        ...{ name: SECRET, regionId: study.region.id, parameterSetId: study.set.id },
        ...{ start: "2021-03-01", days: 5 },
        uncertainty: { parameters: ["beta"], relative: 0.1, draws: 2 },
      });
      return `mutation { startDraws(id: "${id}", views: [{ outputs: ["I"] }]) { name } }`;
    },
  },
  cancelJob: {
    allowed: EDITORS,
    operation: async (scene) => `mutation { cancelJob(id: "${await idleJob(scene)}") { name } }`,
  },
  deleteJob: {
    allowed: EDITORS,
    operation: async (scene) => `mutation { deleteJob(id: "${await idleJob(scene)}") }`,
  },
};
