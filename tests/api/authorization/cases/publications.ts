import { randomUUID } from "node:crypto";
import { create, publish } from "../../../support/work.ts";
import { EDITORS, EVERYONE, MEMBERS } from "../actors.ts";

const comparison = (owner) =>
  create(owner, "Comparison", { name: "Unlisted page", scenarioIds: ["brazil-base"] });
const unlisted = async (owner) =>
  (await publish(owner, await comparison(owner), { slug: randomUUID(), listed: false })).slug;

const change = (field, more = "") => ({
  [field]: {
    allowed: EDITORS,
    operation: async ({ owner }) =>
      `mutation { ${field}(slug: "${await unlisted(owner)}" ${more}) { slug } }`,
  },
});

export const cases = {
  publication: {
    allowed: EVERYONE,
    shows: "Unlisted page",
    operation: async ({ owner }) =>
      `{ publication(slug: "${await unlisted(owner)}") { version { title } } }`,
  },
  publications: {
    allowed: MEMBERS,
    shows: "Unlisted page",
    operation: async ({ owner }) =>
      (await unlisted(owner)) && "{ publications { nodes { version { title } } } }",
  },
  publicationPreview: {
    allowed: MEMBERS,
    operation: ({ study }) =>
      `{ publicationPreview(comparisonId: "${study.comparison.id}") { report { title } } }`,
  },
  publish: {
    allowed: EDITORS,
    operation: async ({ owner }) =>
      `mutation { publish(comparisonId: "${(await comparison(owner)).id}", input: { listed: false }) { slug } }`,
  },
  ...change("setPublicationListed", "listed: false"),
  ...change("withdrawPublication", 'reason: "A mistake"'),
  ...change("reinstatePublication"),
  forkPublication: {
    allowed: EDITORS,
    operation: async ({ owner, teamId }) =>
      `mutation { forkPublication(slug: "${await unlisted(owner)}", teamId: "${teamId}") { id } }`,
  },
  importBundle: {
    allowed: EDITORS,
    operation: ({ teamId }) =>
      `mutation ($bundle: String!) { importBundle(teamId: "${teamId}", bundle: $bundle) { id } }`,
    variables: async ({ owner }) => ({
      bundle: await (await owner.fetch(`/p/${await unlisted(owner)}/download/bundle.json`)).text(),
    }),
  },
};
