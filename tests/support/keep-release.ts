// Stores what this release makes in tests/releases, for tests/operations/releases.test.ts.
import fs from "node:fs";
import path from "node:path";
import { openEmbedded } from "@cenario/db";
import { addMember, signUp } from "./client.ts";
import { cenario, ROOT, serve, temporaryFolder } from "./command.ts";
import { BETA_AND_GAMMA, createOutbreak, fitted, START } from "./fits.ts";
import { promisedNames } from "./promised-names.ts";
import { create, publish, update } from "./work.ts";

const MODEL = `format: 1
id: kept
name: SIRS with a seasonal rate
population: N
compartments:
  S: N - I
  I: 10
  R: 0
parameters:
  N: { default: 10000, min: 1, max: 1e9 }
  beta: { default: 0.4, min: 0, max: 5 }
expressions:
  season: 1 + 0.2 * cos(t / 58)
flows:
  - { from: S, to: I, rate: "if(I > 1000, 0.9, 1) * season * beta * S * I / N" }
  - { from: I, to: R, rate: I / 5 }
  - { from: R, to: S, rate: R / 90 }
outputs:
  icu: { formula: "0.02 * delay(I, 4)", capacity: icu }
`;

const SIMULATION = `query ($model: String!) {
  simulate(input: { model: $model, start: "${START}", days: 120 }) { series(outputs: ["icu"], period: EPI_WEEK) { output values } }
}`;

const queryOf = (teamId, slug) => `{
  me { name apiTokens { name } }
  team(id: "${teamId}") { members { role user { name } } }
  items(teamId: "${teamId}") { nodes {
    id kind name revision visibility createdAt history { nodes { action authorName } }
    ... on Region { population icuBeds { from beds } }
    ... on Dataset { versions { number series { name kind measure dates values } } }
    ... on Model { versions { number document } }
    ... on ParameterSet { origin values { name value } fit { objectiveValue } }
    ... on Scenario { start days changes { parameter from scale rampDays } uncertainty { parameters relative draws } }
    ... on Comparison { text scenarios { id } fitIds claims { label published } questions { kind } occupancyBands { above label } translations { locale texts { translated } } }
  } }
  fits(teamId: "${teamId}") { nodes { job { state } result { __typename } } }
  publication(slug: "${slug}") { versions { number checksum publishedAt report(locale: "pt-BR") {
    title claims { label recomputed } fits { name } questions { problem }
    chart { curves { summary { peak final } } observed { values } }
  } } }
}`;

/** One of each thing that a team stores. Gives the page's slug. */
async function fill(owner) {
  await addMember(owner, "Viewer", "VIEWER");
  await owner.request('mutation { createApiToken(name: "A script") { secret } }');
  await create(owner, "Model", { document: MODEL });
  const { id: datasetId, regionId } = await createOutbreak(owner, { days: 28 });
  await update(
    owner,
    "Region",
    { id: regionId },
    { icuBeds: [{ beds: 100 }, { from: "2021-03-20", beds: 150 }] },
  );
  const { id: fitId, parameterSet } = await fitted(
    owner,
    { datasetId, free: BETA_AND_GAMMA, draws: 20 },
    "parameterSet { id }",
  );
  const uncertainty = { parameters: ["beta"], relative: 0.1, draws: 128 };
  const common = { regionId, parameterSetId: parameterSet.id, start: START, days: 40, uncertainty };
  const base = await create(owner, "Scenario", { ...common, name: "Base" });
  const changes = [{ parameter: "beta", from: "2021-03-10", rampDays: 5, scale: 0.6 }];
  const isolation = await create(owner, "Scenario", { ...common, name: "Isolation", changes });
  const comparison = await create(owner, "Comparison", {
    name: "Kept",
    text: "Some **text**.",
    scenarioIds: [base.id, isolation.id],
    fitIds: [fitId],
    claims: [{ label: "Peak", published: 200, figure: "PEAK", scenarioId: base.id, output: "icu" }],
    questions: [
      {
        kind: "DECISION",
        scenarioId: base.id,
        output: "icu",
        levers: [{ parameter: "beta", min: 0.1, max: 0.6 }],
      },
    ],
    occupancyBands: [{ capacity: "ICU", above: 0.8, label: "Alert" }],
    translations: [{ locale: "pt-BR", texts: [{ original: "Kept", translated: "Guardado" }] }],
  });
  return (await publish(owner, comparison)).slug;
}

const { version } = JSON.parse(fs.readFileSync(path.join(ROOT, "package.json"), "utf8"));
const release = path.join(ROOT, "tests/releases", version);
if (fs.existsSync(release))
  throw new Error(`Release ${version} is kept already: raise the version.`);

const scratch = temporaryFolder();
const postgres = await openEmbedded(scratch);
const env = {
  DATABASE_URL: postgres.url,
  CENARIO_SIGN_UP: "open",
  CENARIO_PUBLIC_URL: "http://cenario.example.org",
};
const server = await serve(["--no-web"], env);
try {
  const owner = await signUp(server, "Owner");
  const slug = await fill(owner);
  const query = queryOf(owner.teamId, slug);
  const { models } = await owner.request(`{ models(teamId: "${owner.teamId}") { nodes { id } } }`);
  const { simulate } = await owner.request(SIMULATION, { model: models.nodes[0].id });
  const answers = {
    email: owner.email,
    slug,
    query,
    answer: await owner.request(query),
    simulation: SIMULATION,
    series: simulate.series,
  };
  const files = {
    "answers.json": JSON.stringify(answers),
    "bundle.json": await (await owner.fetch(`/p/${slug}/download/bundle.json`)).text(),
    "model.yaml": MODEL,
    "names.txt": `${(await promisedNames()).join("\n")}\n`,
    "schema.graphql": fs.readFileSync(path.join(ROOT, "schema.graphql")),
  };
  fs.mkdirSync(release, { recursive: true });
  for (const [name, content] of Object.entries(files))
    fs.writeFileSync(path.join(release, name), content);
  const { code, stderr } = await cenario(["backup", path.join(release, "cenario.backup")], env);
  if (code !== 0) throw new Error(stderr);
} finally {
  await server.stop();
  await postgres.close();
  fs.rmSync(scratch, { recursive: true });
}
