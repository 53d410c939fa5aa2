import { importText, upload } from "../../../support/imports.ts";
import { latest } from "../../../support/work.ts";
import { EDITORS, EVERYONE, MEMBERS, SECRET } from "../actors.ts";

const OBSERVED = "region,date,total cases\nTown,2021-03-01,1\n";
const PROJECTED = `model_id,location,target,target_end_date,output_type,output_type_id,value
${SECRET},Elsewhere,wk inc hosp,2021-03-06,median,NA,3\n`;

const uploadId = ({ owner }) => upload(owner, `${SECRET}.csv`, OBSERVED);

let projected;
async function projection({ owner }) {
  projected ??= importText(owner, "forecast.csv", PROJECTED);
  return latest(owner, (await projected).items[0]);
}

const onUpload = (operation, field) => ({
  allowed: EDITORS,
  operation: async (scene) =>
    `${operation} { ${field}(uploadId: "${await uploadId(scene)}") { name } }`,
});

export const cases = {
  createUpload: {
    allowed: EDITORS,
    operation: ({ teamId }) =>
      `mutation { createUpload(teamId: "${teamId}", name: "a.csv", text: "a") { id } }`,
  },
  deleteUpload: {
    allowed: EDITORS,
    operation: async (scene) => `mutation { deleteUpload(id: "${await uploadId(scene)}") }`,
  },
  importPreview: onUpload("query", "importPreview"),
  startImportPreview: onUpload("mutation", "startImportPreview"),
  startImport: onUpload("mutation", "startImport"),
  importNames: {
    allowed: MEMBERS,
    operation: ({ teamId }) => `{ importNames(teamId: "${teamId}") }`,
  },
  publishers: { allowed: EVERYONE, operation: () => "{ publishers { name } }" },
  startPull: {
    allowed: EDITORS,
    operation: ({ teamId }) =>
      `mutation { startPull(teamId: "${teamId}", publisher: DPC) { name } }`,
  },
  projection: {
    allowed: MEMBERS,
    shows: SECRET,
    operation: async (scene) => `{ projection(id: "${(await projection(scene)).id}") { model } }`,
  },
  projections: {
    allowed: MEMBERS,
    shows: SECRET,
    operation: async (scene) => (await projection(scene)) && "{ projections { nodes { model } } }",
  },
  updateProjection: {
    allowed: EDITORS,
    async operation(scene) {
      const { id, revision } = await projection(scene);
      return `mutation { updateProjection(id: "${id}", revision: ${revision}, input: { credit: "A hub" }) { name } }`;
    },
  },
};
