import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { signUp } from "../support/client.ts";
import { cenario } from "../support/command.ts";
import { startServer } from "../support/server.ts";
import { announceChange, sql } from "../support/sql.ts";
import { act, createStudy, latest, publish, share, update } from "../support/work.ts";

const server = await startServer();
const owner = await signUp(server, "Owner");
const outsider = await signUp(server, "Outsider");

const QUESTIONS = `questions { scenario { name } levers { change parameter } problem
  decision { answer { value } } sweep { axes { values } peak } }`;
const ADD = `mutation ($id: ID!, $revision: Int!, $question: QuestionInput!) { addQuestion(id: $id, revision: $revision, question: $question) { id } }`;
const BRANCH = `mutation ($id: ID!, $teamId: ID!, $input: BranchInput!) { branchScenario(id: $id, teamId: $teamId, input: $input) {
  id visibility forkedFrom { id } run { series(outputs: ["icu"]) { values } } } }`;

const SIZE = { kind: "CHANGE_SIZE", change: 0, max: 1 };
const GRID = ["beta", "gamma"].map((parameter) => ({ parameter, min: 0.1, max: 0.3, steps: 3 }));

async function questionedStudy(title) {
  const study = await createStudy(owner, title);
  const questions = [
    { scenarioId: study.measure.id, kind: "DECISION", levers: [SIZE], output: "icu" },
    { scenarioId: study.base.id, kind: "SWEEP", levers: GRID, output: "icu" },
  ];
  for (const question of questions)
    await owner.request(ADD, { ...(await latest(owner, study.comparison)), question });
  return { ...study, answers: await answersOf(study.comparison) };
}

async function answersOf({ id }, member = owner) {
  const { comparison } = await member.request(
    `{ comparison(id: "${id}") { report { ${QUESTIONS} } } }`,
  );
  return comparison.report.questions;
}

test("questions follow their scenarios through reordering, removal and history", async () => {
  const { comparison, base, measure, answers } = await questionedStudy("Moved");
  expect(answers).toMatchObject([
    { scenario: { name: "Moved isolation" }, decision: { answer: { value: expect.any(Number) } } },
    { scenario: { name: "Moved base" }, sweep: { peak: { length: 3 } } },
  ]);
  await update(owner, "Comparison", comparison, { scenarioIds: [measure.id, base.id] });
  expect(await answersOf(comparison)).toEqual(answers);
  await update(owner, "Comparison", comparison, { scenarioIds: [base.id] });
  expect(await answersOf(comparison)).toEqual([answers[1]]);
  await act(owner, "restoreItem", comparison, "toRevision: 4");
  expect(await answersOf(comparison)).toEqual(answers);
  await act(owner, "removeQuestion", comparison, "position: 1");
  expect(await answersOf(comparison)).toEqual([answers[0]]);
});

test("a lever follows its change, and one that loses it stops only its own question", async () => {
  const { comparison, measure, answers } = await questionedStudy("Edited");
  const asked = { parameter: "beta", from: "2021-03-15", scale: 0.5 };
  const idle = { parameter: "beta", from: "2021-04-01", scale: 1 };
  await update(owner, "Scenario", measure, { changes: [idle, asked] });
  expect((await answersOf(comparison))[0]).toMatchObject({
    levers: [{ change: 1 }],
    decision: { answer: { value: expect.closeTo(answers[0].decision.answer.value, 4) } },
  });

  await update(owner, "Scenario", measure, { changes: [idle] });
  await update(owner, "Comparison", comparison, { text: "Still editable." });
  expect(await answersOf(comparison)).toMatchObject([
    { decision: null, problem: "The scenario has no change of beta from 2021-03-15." },
    answers[1],
  ]);
});

test("a question that has grown too costly stops neither the others nor publishing", async () => {
  const { comparison, base, measure } = await createStudy(owner, "Costly");
  const fine = GRID.map((lever) => ({ ...lever, steps: 101 }));
  const questions = [
    { scenarioId: base.id, kind: "SWEEP", levers: fine, output: "icu" },
    { scenarioId: measure.id, kind: "DECISION", levers: [SIZE], output: "icu" },
  ];
  await update(owner, "Comparison", comparison, { questions });
  await update(owner, "Scenario", base, { days: 7000, solver: { method: "RK4", stepDays: 0.05 } });
  expect(await answersOf(comparison)).toMatchObject([
    { sweep: null, problem: expect.stringContaining("workPerRequest") },
    { decision: { answer: { value: expect.any(Number) } }, problem: null },
  ]);
  expect(await publish(owner, comparison)).toMatchObject({ latestVersion: 1 });
});

test("answers are stored, and replaced when what they rest on changes", async () => {
  const { comparison, region, answers } = await questionedStudy("Cached");
  const stored = () =>
    sql(server.databaseUrl, `SELECT hash FROM "Answer" WHERE "comparisonId" = $1`, [comparison.id]);
  await sql(
    server.databaseUrl,
    `UPDATE "Answer" SET json = '{"problem":"Stored"}' WHERE "comparisonId" = $1`,
    [comparison.id],
  );
  await announceChange(server.databaseUrl);
  expect(await answersOf(comparison)).toMatchObject([{ problem: "Stored" }, { problem: "Stored" }]);
  await update(owner, "Region", region, { icuBeds: [{ beds: 50 }] });
  const [{ decision }] = await answersOf(comparison);
  expect(decision.answer.value).toBeLessThan(answers[0].decision.answer.value);
  expect(await stored()).toHaveLength(2);
});

test.each([
  [{ scenarioId: "brazil-base" }, "question.scenarioId"],
  [{ levers: [{ parameter: "__proto__" }] }, "question.levers[0].parameter"],
  [{ levers: GRID }, "question.levers"],
  [{ output: "I" }, "question.limit"],
])("a question with %j is refused when it is asked", async (mistake, field) => {
  const { comparison, measure } = await createStudy(owner);
  const question = { scenarioId: measure.id, kind: "DECISION", levers: [SIZE], output: "icu" };
  expect(
    await owner.refusal(ADD, { ...comparison, question: { ...question, ...mistake } }),
  ).toMatchObject({ code: "BAD_USER_INPUT", field });
});

test("a cell becomes a scenario with the cell's peak, in a public comparison too", async () => {
  const { comparison, base, answers } = await questionedStudy("Branched");
  await share(owner, comparison);
  const values = [0.3, 0.2].map((value, k) => ({ lever: GRID[k], value }));
  const input = { name: "Cell", values, comparisonId: comparison.id };
  const { branchScenario: branch } = await owner.request(BRANCH, { ...base, ...owner, input });
  expect(branch).toMatchObject({ visibility: "PUBLIC", forkedFrom: { id: base.id } });
  expect(Math.max(...branch.run.series[0].values)).toBe(answers[1].sweep.peak[1][2]);
  const seen = await outsider.request(
    `{ comparison(id: "${comparison.id}") { scenarios { id } } }`,
  );
  expect(seen.comparison.scenarios[2].id).toBe(branch.id);

  const intruding = { id: base.id, teamId: outsider.teamId, input };
  expect(await outsider.refusal(BRANCH, intruding)).toMatchObject({ field: "comparisonId" });
  const { items } = await outsider.request(
    `{ items(teamId: "${outsider.teamId}") { totalCount } }`,
  );
  expect(items.totalCount).toBe(0);
});

test("a decision's answer becomes a scenario that just fills the beds", async () => {
  const { measure, answers } = await questionedStudy("Decided");
  const input = { name: "Enough", values: [{ lever: SIZE, ...answers[0].decision.answer }] };
  const { branchScenario } = await owner.request(BRANCH, { ...measure, ...owner, input });
  const peak = Math.max(...branchScenario.run.series[0].values);
  expect(peak).toBeCloseTo(100, 2);
  expect(peak).toBeLessThanOrEqual(100);
});

describe("published answers", async () => {
  const { comparison, region, answers } = await questionedStudy("Frozen");
  const { slug } = await publish(owner, comparison);
  const bundle = await (await server.stranger.fetch(`/p/${slug}/v/1/download/bundle.json`)).text();
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "cenario-questions-"));
  afterAll(() => fs.rmSync(folder, { recursive: true }));

  function verify(alter) {
    const json = JSON.parse(bundle);
    alter(json.snapshot.questions);
    fs.writeFileSync(path.join(folder, "bundle.json"), JSON.stringify(json));
    return cenario(["verify", path.join(folder, "bundle.json")]);
  }

  test("come out the same in a fork and in an imported bundle", async () => {
    const reader = await signUp(server, "Reader");
    await share(owner, comparison);
    const copies = await reader.request(
      `mutation ($teamId: ID!, $bundle: String!) {
        forkItem(id: "${comparison.id}", teamId: $teamId) { id }
        importBundle(teamId: $teamId, bundle: $bundle) { id } }`,
      { teamId: reader.teamId, bundle },
    );
    for (const copy of Object.values(copies))
      expect(await answersOf(copy, reader)).toEqual(answers);
  });

  test("stay as they were when the beds change", async () => {
    await update(owner, "Region", region, { icuBeds: [{ beds: 5 }] });
    const { publication } = await server.stranger.request(
      `{ publication(slug: "${slug}") { version { report { ${QUESTIONS} } } } }`,
    );
    expect(publication.version.report.questions).toEqual(answers);
  });

  test("are recomputed by verify", async () => {
    expect(await verify(() => {})).toMatchObject({ code: 0 });
    const { code, stdout } = await verify(([{ decision }, { sweep }]) => {
      decision.answer.value *= 1.001;
      sweep.within[0][2] = !sweep.within[0][2];
    });
    expect(code).toBe(1);
    expect(stdout).toContain("Question 1: decision.answer.value is");
    expect(stdout).toContain("Question 2: sweep.within.0.2 is");
  });
});
