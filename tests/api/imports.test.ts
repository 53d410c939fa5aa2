import fs from "node:fs";
import http from "node:http";
import { gzipSync } from "node:zlib";
import { describe, expect, test, vi } from "vitest";
import { addMember, signUp } from "../support/client.ts";
import { hasShared, shared } from "../support/command.ts";
import { importText, post, preview, runJob, upload } from "../support/imports.ts";
import { startServer } from "../support/server.ts";
import { sql } from "../support/sql.ts";
import { act, create, createStudy, update } from "../support/work.ts";

const server = await startServer({ env: { CENARIO_SIGN_INS_PER_MINUTE: "100" } });
const newOwner = () => signUp(server, "Owner");

const BULLETIN = `estado;municipio;codmun;data;casosAcumulado;obitosAcumulado
MG;;;2020-04-01;300;3
MG;;;2020-04-02;370;4
MG;Juiz de Fora;313670;2020-04-01;30;0
MG;Juiz de Fora;313670;2020-04-02;34;1
XX;;;2020-04-01;10;0
XX;;;2020-04-02;12;0
XX;Vila Nova;990001;2020-04-01;8;0
XX;Vila Nova;990001;2020-04-02;7;0
`;

async function datasetOf(member, { id }) {
  const query = `query ($id: ID!) { dataset(id: $id) {
    name revision visibility importName region { id name code parent { name } } dependencies { name }
    history { nodes { action authorName changes { field after } } } versions { number }
    version { number source credit licence csvPath warnings { code rows } series { name values } } } }`;
  return (await member.request(query, { id })).dataset;
}

const count = async (member, list) =>
  (await member.request(`{ ${list}(teamId: "${member.teamId}") { totalCount } }`))[list].totalCount;

describe("a preview", () => {
  test("shows regions, matches, series and warnings, and stores nothing", async () => {
    const owner = await newOwner();
    const uploadId = await upload(owner, "bulletin.csv", BULLETIN);
    const shown = await preview(owner, uploadId);
    expect(shown.regions.map(({ code, match, outcome }) => [code, match?.id, outcome])).toEqual([
      ["Juiz de Fora", "BR-MG-3136702", "CREATED"],
      ["MG", undefined, "CREATED"],
      ["Vila Nova", undefined, "CREATED"],
      ["XX", undefined, "CREATED"],
    ]);
    expect(shown.regions[1]).toMatchObject({
      suggestion: { id: "BR-MG" },
      from: "2020-04-01",
      to: "2020-04-02",
    });
    expect(shown.series[0]).toEqual({
      name: "casosAcumulado",
      kind: "CUMULATIVE",
      measure: "CASES",
      regionCode: "MG",
      values: [300, 370],
    });
    expect(shown.warnings).toEqual([{ code: "falling-cumulative", rows: [9] }]);
    expect((await runJob(owner, "startImportPreview", uploadId)).importPreview).toEqual(shown);
    expect(await count(owner, "items")).toBe(0);
  });

  test("asks for the year and then for the region", async () => {
    const owner = await newOwner();
    const uploadId = await upload(owner, "sp.csv", "Data;Total de casos\n26 fev;1\n27 fev;2\n");
    const ask = (options) => preview(owner, uploadId, { options });
    expect((await ask({})).problem).toMatchObject({ option: "year", row: 2, column: "Data" });
    expect((await ask({ year: 2020 })).problem.option).toBe("region");
    expect((await ask({ year: 2020, region: "BR-MG" })).regions).toMatchObject([
      { match: { id: "BR-MG" }, from: "2020-02-26" },
    ]);
    await expect(ask({ year: "soon" })).rejects.toThrow(/^options\.year: /);
  });
});

describe("an import", () => {
  test("makes private regions and datasets, with history, uses and each region's own warnings", async () => {
    const owner = await newOwner();
    const input = {
      credit: "The ministry",
      licence: "CC0",
      matches: [{ code: "MG", regionId: "BR-MG" }],
    };
    const { items, newRegions } = await importText(owner, "bulletin.csv", BULLETIN, input);
    expect(newRegions).toBe(2);
    const [, state, town] = await Promise.all(items.map((item) => datasetOf(owner, item)));
    expect(state).toMatchObject({
      name: "Minas Gerais (bulletin)",
      region: { id: "BR-MG" },
      version: { warnings: [] },
    });
    expect(town).toMatchObject({
      visibility: "PRIVATE",
      region: { name: "Vila Nova", code: "990001", parent: { name: "XX" } },
      history: { nodes: [{ action: "CREATED", authorName: "Owner" }] },
      version: {
        source: "bulletin.csv",
        credit: "The ministry",
        licence: "CC0",
        warnings: [{ code: "falling-cumulative", rows: [9] }],
      },
    });
    await expect(act(owner, "deleteItem", town.region)).rejects.toThrow(
      "is used by: the dataset “Vila Nova (bulletin)”",
    );
  });

  test("revises only what a revised file changes, and remembers matches and credit", async () => {
    const owner = await newOwner();
    const first = await importText(owner, "bulletin.csv", BULLETIN, {
      credit: "The ministry",
      matches: [{ code: "MG", regionId: "BR-MG" }],
    });
    const again = await importText(owner, "bulletin.csv", BULLETIN);
    expect(again.items).toEqual(first.items.map((item) => ({ ...item, outcome: "UNCHANGED" })));

    const revised = await importText(owner, "tuesday.csv", BULLETIN.replace("370", "371"), {
      name: "bulletin",
    });
    expect(revised.items.map(({ outcome }) => outcome)).toEqual([
      "UNCHANGED",
      "REVISED",
      "UNCHANGED",
      "UNCHANGED",
    ]);
    const dataset = await datasetOf(owner, first.items[1]);
    expect(dataset).toMatchObject({
      revision: 2,
      version: { number: 2, source: "tuesday.csv", credit: "The ministry" },
    });
    expect(dataset.version.series[0].values).toEqual([300, 371]);
    expect(dataset.history.nodes[0]).toEqual({
      action: "EDITED",
      authorName: "Owner",
      changes: [{ field: "version", after: 2 }],
    });

    await update(owner, "Dataset", first.items[1], { name: "Renamed" });
    expect((await datasetOf(owner, first.items[1])).versions).toHaveLength(2);
    await act(owner, "restoreItem", first.items[1], "toRevision: 1");
    await importText(owner, "bulletin.csv", BULLETIN.replace("370", "372"));
    expect((await datasetOf(owner, first.items[1])).version.number).toBe(3);
  });

  test("under another name finds the regions that it made before", async () => {
    const owner = await newOwner();
    const { warnings } = await importText(owner, "one.csv", BULLETIN);
    expect(warnings.at(-1).message).toContain("“MG” may be “Minas Gerais” (id BR-MG)");
    expect((await importText(owner, "two.csv", BULLETIN)).newRegions).toBe(0);
  });

  test("takes chosen regions and corrected columns", async () => {
    const owner = await newOwner();
    const columns = [
      { heading: "casosAcumulado", name: "__proto__" },
      { heading: "obitosAcumulado", ignore: true },
    ];
    const { items } = await importText(owner, "b.csv", BULLETIN, {
      regions: ["Juiz de Fora"],
      options: { columns },
    });
    expect(items).toHaveLength(1);
    expect((await datasetOf(owner, items[0])).version.series).toEqual([
      { name: "__proto__", values: [30, 34] },
    ]);
  });

  test("revises a dataset that no import made, or else stores nothing", async () => {
    const owner = await newOwner();
    const { dataset } = await createStudy(owner);
    const datasetId = dataset.id;
    const before = await count(owner, "items");
    await expect(importText(owner, "b.csv", BULLETIN, { datasetId })).rejects.toThrow(
      "matched to that dataset's region",
    );
    expect(await count(owner, "items")).toBe(before);
    const { items } = await importText(
      owner,
      "t.csv",
      "city,date,total cases\nTown,2021-03-01,5\n",
      { datasetId },
    );
    expect(items).toMatchObject([{ id: datasetId, outcome: "REVISED" }]);
  });

  test("refuses bad choices by their field", async () => {
    const [owner, outsider] = [await newOwner(), await newOwner()];
    const theirs = await create(outsider, "Region", { name: "Theirs" });
    const refused = (input) => expect(importText(owner, "b.csv", BULLETIN, input)).rejects;
    await refused({ regions: ["SP"] }).toThrow("regions: The file has no region “SP”.");
    await refused({ matches: [{ code: "MG", regionId: theirs.id }] }).toThrow(
      "matches: Neither the team nor",
    );
    await refused({ matches: ["MG", "XX"].map((code) => ({ code, regionId: "BR-MG" })) }).toThrow(
      "“MG” and “XX” can't both be “Minas Gerais”.",
    );
    await expect(
      importText(owner, "b.csv", BULLETIN.replace("2020-04-02;12", "2020-04-31;12")),
    ).rejects.toThrow('Row 7, column "data"');
    expect(await count(owner, "items")).toBe(0);
  });
});

describe("the upload route", () => {
  test("streams a file of several chunks, which is dropped once imported", async () => {
    const owner = await newOwner();
    const file = gzipSync(BULLETIN + `# ${"x".repeat(9_000)}\n`.repeat(250), { level: 0 });
    const { id, size } = await (await post(owner, "bulletin.csv.gz", file)).json();
    const chunks = () =>
      sql(server.databaseUrl, 'SELECT position FROM "UploadChunk" WHERE "uploadId" = $1', [id]);
    expect([size, (await chunks()).length]).toEqual([file.length, 3]);
    expect((await runJob(owner, "startImport", id)).importResult).toMatchObject({
      name: "bulletin",
      newRegions: 3,
    });
    expect(await chunks()).toEqual([]);
  });

  test("is for editors, from our own pages, within the size limit", async () => {
    const owner = await newOwner();
    const { teamId } = owner;
    const status = async (member, headers) =>
      (await post({ ...member, teamId }, "a.csv", "a", headers)).status;
    expect(await status(server.stranger)).toBe(401);
    expect(await status(await addMember(owner, "Viewer", "VIEWER"))).toBe(403);
    expect(await status(await newOwner())).toBe(403);
    expect(await status(owner, { origin: "https://example.org" })).toBe(403);
    expect(await status(owner, { "content-type": "text/plain" })).toBe(400);
    expect((await post(owner, "a.csv", "")).status).toBe(400);

    const request = begin(owner, 300_000_001);
    const response = await new Promise((resolve) => request.on("response", resolve));
    expect(response.statusCode).toBe(413);
    expect((await response.toArray()).join("")).toContain("uploadBytes of 300,000,000");
    request.destroy();
  });

  test("keeps nothing of an upload that breaks off, nor of one that is a day old", async () => {
    const owner = await newOwner();
    const names = () =>
      sql(server.databaseUrl, 'SELECT name FROM "Upload" WHERE "teamId" = $1', [owner.teamId]);
    const request = begin(owner, 1_000);
    await vi.waitFor(async () => expect(await names()).toHaveLength(1), 10_000);
    request.destroy();
    await vi.waitFor(async () => expect(await names()).toEqual([]), 10_000);

    const id = await upload(owner, "old.csv", "a");
    await sql(
      server.databaseUrl,
      `UPDATE "Upload" SET "createdAt" = now() - interval '25 hours' WHERE id = $1`,
      [id],
    );
    await upload(owner, "new.csv", "a");
    expect(await names()).toEqual([{ name: "new.csv" }]);
  });

  function begin(owner, length) {
    const headers = {
      ...owner.headers,
      "content-type": "application/octet-stream",
      "content-length": length,
    };
    const request = http.request(`${server.url}/uploads?teamId=${owner.teamId}&name=a.csv`, {
      method: "POST",
      headers,
    });
    request.on("error", () => {}).write("a");
    return request;
  }
});

describe("a dataset", () => {
  const TOWN =
    "city,date,population,total cases,total deaths,total recovered\nTown,2021-03-01,50000,10,1,2\nTown,2021-03-02,50000,25,2,3\n";

  test("has derived series", async () => {
    const owner = await newOwner();
    const [{ id }] = (await importText(owner, "town.csv", TOWN)).items;
    const { dataset } = await owner.request(
      `{ dataset(id: "${id}") { version { all: derivedSeries { name values } daily: derivedSeries(as: DAILY, per100k: true) { values } } } }`,
    );
    expect(dataset.version.all.at(-1)).toEqual({ name: "active", values: [7, 20] });
    expect(dataset.version.daily).toEqual([{ values: [30] }, { values: [2] }, { values: [2] }]);
  });

  test("downloads as tidy CSV, for those who can see it, which imports as no change", async () => {
    const owner = await newOwner();
    const [item] = (await importText(owner, "town.csv", TOWN)).items;
    const { csvPath } = (await datasetOf(owner, item)).version;
    expect((await server.stranger.fetch(csvPath)).status).toBe(404);
    const csv = await (await owner.fetch(csvPath)).text();
    expect(csv).toContain("Town,2021-03-02,total cases,cumulative,25");
    expect((await importText(owner, "back.csv", csv, { datasetId: item.id })).items).toEqual([
      { ...item, outcome: "UNCHANGED" },
    ]);
  });
});

describe("projections", () => {
  const TARGETS = `name kind measure middle quantiles { level } evaluation { dataset { name } problem
    score { weightedIntervalScore absoluteError byDate { date observed } coverage { width share } } }`;
  const projectionOf = async (member, { id }) =>
    (
      await member.request(
        `{ projection(id: "${id}") { name model referenceDate region { name } targets { ${TARGETS} } } }`,
      )
    ).projection;
  const forecast = (rows) =>
    `reference_date,location,target,target_end_date,output_type,output_type_id,value\n${rows.map((row) => `2021-03-06,IT,wk inc case,2021-03-13,${row}\n`).join("")}`;
  const FORECAST = forecast(["quantile,0.25,80", "quantile,0.5,100", "quantile,0.75,120"]);

  test("are stored once, and scored against the region's observations", async () => {
    const owner = await newOwner();
    const { content, items } = await importText(owner, "2021-03-06-team-model.csv", FORECAST);
    expect(content).toBe("PROJECTIONS");
    expect((await importText(owner, "2021-03-06-team-model.csv", FORECAST)).items).toEqual([
      { ...items[0], outcome: "UNCHANGED" },
    ]);
    expect(await projectionOf(owner, items[0])).toMatchObject({
      name: "team-model, Italy, 2021-03-06",
      targets: [{ middle: [100], evaluation: null }],
    });

    await importText(
      owner,
      "it.csv",
      "region,date,total cases\nIT,2021-03-06,1000\nIT,2021-03-13,1130\n",
    );
    const fork = await owner.request(
      `mutation { forkItem(id: "${items[0].id}", teamId: "${owner.teamId}") { id } }`,
    );
    const [{ evaluation }] = (await projectionOf(owner, fork.forkItem)).targets;
    // (0.5 × 30 + 0.25 × (40 + 4 × 10)) / 1.5
    expect(evaluation.score.weightedIntervalScore).toBeCloseTo(35 / 1.5, 12);
    expect(evaluation.score).toMatchObject({
      absoluteError: 30,
      byDate: [{ observed: 130 }],
      coverage: [{ width: 0.5, share: 0 }],
    });
  });

  test("of samples alone get quantiles", async () => {
    const owner = await newOwner();
    const { items } = await importText(
      owner,
      "m.csv",
      forecast(["sample,1,10", "sample,2,50", "sample,3,20"]),
    );
    const [{ middle, quantiles }] = (await projectionOf(owner, items[0])).targets;
    expect([middle, quantiles.length]).toEqual([[20], 23]);
  });

  test.each(["hubverse.csv", "results.csv", "results.xlsx", "results.json"])(
    "come back from our own %s",
    async (file) => {
      const owner = await newOwner();
      const { comparison } = await createStudy(owner);
      const bytes = await (
        await owner.fetch(`/comparisons/${comparison.id}/download/${file}`)
      ).bytes();
      const { id } = await (await post(owner, file, bytes)).json();
      const { importResult } = await runJob(owner, "startImport", id);
      expect(importResult.newRegions).toBe(0);
      expect(importResult.items.map(({ name }) => name)).toEqual([
        "sir, Town base, Town, 2021-03-01",
        "sir, Town isolation, Town, 2021-03-01",
      ]);
    },
  );

  test.skipIf(!hasShared)("of a hub find the regions of its target data", async () => {
    const owner = await newOwner();
    const sample = (name) =>
      importText(owner, name, fs.readFileSync(shared(`samples/${name}`), "utf8"));
    await sample("hubverse-target-covid-hospital-admissions.csv");
    const { items, newRegions } = await sample("hubverse-2025-01-04-CovidHub-ensemble.csv");
    expect(newRegions).toBe(0);
    const { region, targets } = await projectionOf(owner, items[1]);
    expect(region.name).toBe("CA");
    expect(targets[0].evaluation.score.byDate).toContainEqual({
      date: "2025-01-11",
      observed: 977,
    });
  });
});
