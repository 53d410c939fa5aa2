import fs from "node:fs";
import path from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { signUp } from "../support/client.ts";
import { cenario, temporaryFolder } from "../support/command.ts";
import { startServer } from "../support/server.ts";
import { act, createStudy, PUBLISH, publish, share, update } from "../support/work.ts";

const server = await startServer();
const { stranger } = server;
const owner = await signUp(server, "Owner");
const folder = temporaryFolder();
afterAll(() => fs.rmSync(folder, { recursive: true }));

const REPORT = `report { title text scenarios { name resolvedValues { name value origin source } changes { scale } }
  chart(output: "cumulative") { curves { values } observed { values dataset { credit } } } beds: chart(output: "icu") { capacities { beds } } }`;
const pageOf = async (slug, fields, client = stranger) =>
  (await client.request(`{ publication(slug: "${slug}") { ${fields} } }`)).publication;
const download = async (slug, file) =>
  (await stranger.fetch(`/p/${slug}/v/1/download/${file}`)).text();
const isListed = async (slug) =>
  (
    await stranger.request("{ publications(first: 100) { nodes { slug } } }")
  ).publications.nodes.some((each) => each.slug === slug);

test("a version keeps its address and its content through edits, new versions and deletions", async () => {
  const study = await createStudy(owner, "São João");
  const { slug } = await publish(owner, study.comparison);
  expect(slug).toBe("sao-joao-compared");
  const first = await pageOf(slug, `version(number: 1) { ${REPORT} }`);
  const bundle = await download(slug, "bundle.json");
  expect(await publish(owner, study.comparison)).toEqual({ slug, latestVersion: 1 });

  await update(owner, "ParameterSet", study.set, { values: [{ name: "beta", value: 0.9 }] });
  await update(owner, "Region", study.region, { icuBeds: [] });
  expect(await publish(owner, study.comparison)).toEqual({ slug, latestVersion: 2 });
  expect(await pageOf(slug, `version { ${REPORT} }`)).not.toEqual(first);
  for (const part of ["comparison", "base", "measure", "set", "dataset", "region"])
    await act(owner, "deleteItem", study[part]);
  expect(await pageOf(slug, `version(number: 1) { ${REPORT} }`)).toEqual(first);
  expect(await download(slug, "bundle.json")).toBe(bundle);
});

test("the preview lists what becomes public, and publishing refuses what has changed since", async () => {
  const study = await createStudy(owner, "Previewed");
  const preview = async () =>
    (
      await owner.request(
        `{ publicationPreview(comparisonId: "${study.comparison.id}") { checksum disclosures { kind isPrivate } } }`,
      )
    ).publicationPreview;
  const { checksum, disclosures } = await preview();
  expect(
    disclosures
      .filter(({ isPrivate }) => isPrivate)
      .map(({ kind }) => kind)
      .sort(),
  ).toEqual(["COMPARISON", "DATASET", "PARAMETER_SET", "REGION", "SCENARIO", "SCENARIO"]);
  await update(owner, "ParameterSet", study.set, { source: "Not for release" });
  expect(
    (await owner.refusal(PUBLISH, { id: study.comparison.id, input: { checksum } })).code,
  ).toBe("CONFLICT");
  const current = (await preview()).checksum;
  const { slug } = await publish(owner, study.comparison, { checksum: current });
  expect(await pageOf(slug, "version { checksum } comparison { id }")).toEqual({
    version: { checksum: current },
    comparison: null,
  });
});

test("an unlisted page has an address nobody guesses, and a slug is never taken over", async () => {
  const [one, other] = [await createStudy(owner, "Quiet"), await createStudy(owner, "Other")];
  const { slug } = await publish(owner, one.comparison, { listed: false });
  expect(slug).toMatch(/^quiet-compared-[0-9a-f]{20}$/);
  await update(owner, "Comparison", one.comparison, { text: "More" });
  await publish(owner, one.comparison);
  expect(await isListed(slug)).toBe(false);
  for (const taken of [slug, "brazil-relaxed-isolation", "Not a slug"]) {
    expect(
      (await owner.refusal(PUBLISH, { id: other.comparison.id, input: { slug: taken } })).field,
    ).toBe("slug");
  }
});

test("a withdrawn page gives only its reason, until it is reinstated", async () => {
  const { slug } = await publish(owner, (await createStudy(owner, "Wrong")).comparison);
  await owner.request(
    `mutation { withdrawPublication(slug: "${slug}", reason: "A wrong population") { slug } }`,
  );
  expect(await pageOf(slug, "withdrawal version { title } versions { title }")).toEqual({
    withdrawal: "A wrong population",
    version: null,
    versions: [],
  });
  expect((await stranger.fetch(`/p/${slug}/v/1/download/results.csv`)).status).toBe(410);
  expect(await isListed(slug)).toBe(false);
  const other = await signUp(server, "Other");
  expect(
    (
      await other.refusal(
        `mutation { forkPublication(slug: "${slug}", teamId: "${other.teamId}") { id } }`,
      )
    ).code,
  ).toBe("WITHDRAWN");
  await owner.request(`mutation { reinstatePublication(slug: "${slug}") { slug } }`);
  expect(await isListed(slug)).toBe(true);
});

test("later observations are those past the frozen ones, once their dataset is public", async () => {
  const study = await createStudy(owner, "Ongoing");
  const { slug } = await publish(owner, study.comparison);
  const series = [
    {
      name: "cases",
      kind: "CUMULATIVE",
      measure: "CASES",
      dates: ["2021-03-04", "2021-03-09"],
      values: [5, 20],
    },
  ];
  await update(owner, "Dataset", study.dataset, { series });
  const chart = async () =>
    (
      await pageOf(
        slug,
        'version { report { chart(output: "cumulative") { observed { values } laterObserved { values } } } }',
      )
    ).version.report.chart;
  expect(await chart()).toEqual({ observed: [{ values: [1, 2, 4] }], laterObserved: [] });
  await share(owner, study.dataset);
  expect(await chart()).toEqual({
    observed: [{ values: [1, 2, 4] }],
    laterObserved: [{ values: [20] }],
  });
});

test("users' text stays text in a download's cells and headers", async () => {
  const study = await createStudy(owner, "Plain");
  await update(owner, "Scenario", study.base, { name: '=HYPERLINK("x")' });
  await update(owner, "Comparison", study.comparison, { name: 'a"\r\nSet-Cookie: b=c; ../é' });
  const response = await owner.fetch(`/comparisons/${study.comparison.id}/download/results.csv`);
  expect(response.headers.get("content-disposition")).toBe(
    "attachment; filename=a-set-cookie-b-c-e-results.csv",
  );
  expect(await response.text()).toContain(`"'=HYPERLINK(""x"")"`);
});

describe("bundles", async () => {
  const study = await createStudy(owner, "Bundled");
  await update(owner, "Comparison", study.comparison, { text: "Some **text**" });
  const { slug } = await publish(owner, study.comparison);
  const { version: published } = await pageOf(slug, `version { ${REPORT} }`);
  const bundle = await download(slug, "bundle.json");

  function verify(text) {
    fs.writeFileSync(path.join(folder, "bundle.json"), text);
    return cenario(["verify", path.join(folder, "bundle.json")]);
  }
  function altered(alter) {
    const json = JSON.parse(bundle);
    alter(json, json.snapshot.scenarios[1]);
    return JSON.stringify(json, null, 2);
  }

  test("verify passes a bundle, however its JSON is laid out", async () => {
    expect(await verify(altered(() => {}))).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/All \d+ values are identical/),
    });
  });

  test.each([
    [
      "a small early value",
      (_, { series }) => (series.find(({ output }) => output === "I").values[1] *= 1.01),
      "“Bundled isolation”: I differs on 1 of 121 days, most on 2021-03-02",
    ],
    [
      "a parameter",
      (_, { changes }) => (changes[0].scale = 0.6),
      "“Bundled isolation”: icu differs",
    ],
    ["a missing output", (_, { series }) => series.pop(), "has 0 values in the bundle"],
    ["the text", ({ snapshot }) => (snapshot.text = "Other"), "checksum no longer matches"],
  ])("verify reports a change to %s", async (_, alter, finding) => {
    expect(await verify(altered(alter))).toMatchObject({
      code: 1,
      stdout: expect.stringContaining(finding),
    });
  });

  test.each([
    [bundle.slice(0, 500), "is cut short"],
    ["{}", "not a Cenario bundle"],
    [altered((json) => (json.formatVersion = 99)), "from a newer Cenario"],
  ])("verify refuses what it can't read (%#)", async (text, cause) => {
    expect(await verify(text)).toMatchObject({ code: 1, stderr: expect.stringContaining(cause) });
  });

  test("another installation imports it whole", async () => {
    const abroad = await signUp(await startServer(), "Abroad");
    const { importBundle } = await abroad.request(
      `mutation ($bundle: String!) { importBundle(teamId: "${abroad.teamId}", bundle: $bundle) { ${REPORT} forkNote } }`,
      { bundle },
    );
    expect(importBundle).toEqual({
      ...published,
      forkNote: `“Bundled compared” by Owner, from a bundle of ${server.url}/p/${slug}/v/1`,
    });
    expect(
      (await abroad.request(`{ items(teamId: "${abroad.teamId}") { totalCount } }`)).items
        .totalCount,
    ).toBe(6);
  });

  test("an outsider forks the page although its items are private", async () => {
    const outsider = await signUp(server, "Outsider");
    const { forkPublication } = await outsider.request(
      `mutation { forkPublication(slug: "${slug}", teamId: "${outsider.teamId}") { ${REPORT} } }`,
    );
    expect(forkPublication).toEqual(published);
  });
});
