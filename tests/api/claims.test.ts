import fs from "node:fs";
import path from "node:path";
import { afterAll, expect, test } from "vitest";
import { signUp } from "../support/client.ts";
import { cenario, temporaryFolder } from "../support/command.ts";
import { BETA_AND_GAMMA, createOutbreak, fitted } from "../support/fits.ts";
import { startServer } from "../support/server.ts";
import { createStudy, latest, publish, share, update } from "../support/work.ts";

const server = await startServer();
const { stranger } = server;
const [owner, other] = [await signUp(server, "Owner"), await signUp(server, "Editor")];
const folder = temporaryFolder();
afterAll(() => fs.rmSync(folder, { recursive: true }));

const outbreak = await createOutbreak(owner, { name: "Village" });
const quick = { datasetId: outbreak.id, free: BETA_AND_GAMMA, method: "LEAST_SQUARES", draws: 10 };
const fit = await fitted(owner, quick, "");
const BETA = { label: "beta", published: 0.25, figure: "FIT_PARAMETER", parameter: "beta" };
const REPORT = "report { fits { name } claims { label recomputed ratio determined problem } }";
const reportOf = async (client, { id }, fields = REPORT) =>
  (await client.request(`{ comparison(id: "${id}") { ${fields} } }`)).comparison.report;
const peakOf = ({ id }) => ({ label: "Peak", figure: "PEAK", scenarioId: id, output: "I" });

async function studyWithFit(title) {
  const study = await createStudy(owner, title);
  const claims = [{ ...BETA, fitId: fit.id }];
  await update(owner, "Comparison", study.comparison, { fitIds: [fit.id], claims });
  return study;
}

test("a claim follows its scenario through a new order, and leaves with it", async () => {
  const { comparison, base, measure } = await createStudy(owner);
  await update(owner, "Comparison", comparison, { claims: [{ ...peakOf(base), published: 2000 }] });
  await update(owner, "Comparison", comparison, { scenarioIds: [measure.id, base.id] });
  const [{ recomputed, ratio }] = (await reportOf(owner, comparison)).claims;
  // The peak of an SIR epidemic with R0 = 4 is N (1 - (1 + ln 4) / 4).
  expect(recomputed / (10_000 * (1 - (1 + Math.log(4)) / 4))).toBeCloseTo(1, 2);
  expect(ratio).toBe(recomputed / 2000);
  await update(owner, "Comparison", comparison, { scenarioIds: [measure.id] });
  expect((await reportOf(owner, comparison)).claims).toEqual([]);
});

test("a figure that can't be computed says why, and gives no number", async () => {
  const { comparison, base } = await createStudy(owner);
  const changes = [
    { output: "nothing" },
    { output: "cumulative" },
    { figure: "VALUE", date: "2020-01-01" },
    { figure: "MEAN" },
    { figure: "DECISION" },
  ];
  const claims = changes.map((change) => ({ ...peakOf(base), ...change }));
  await update(owner, "Comparison", comparison, { claims });
  const causes = ["no output", "still rising", "doesn't cover", "no draws", "exactly one decision"];
  expect((await reportOf(owner, comparison)).claims).toMatchObject(
    causes.map((cause) => ({ recomputed: null, problem: expect.stringContaining(cause) })),
  );
});

test("mistakes are refused by field, and so is another team's fit", async () => {
  const { comparison } = await createStudy(other);
  for (const [patch, field] of [
    [{ fitIds: [fit.id] }, "fitIds[0]"],
    [{ claims: [{ ...BETA, fitId: fit.id }] }, "claims[0].fitId"],
    [{ claims: [peakOf({ id: "brazil-base" })] }, "claims[0].scenarioId"],
    [{ claims: [peakOf({})] }, "claims[0].scenarioId"],
  ]) {
    await expect(update(other, "Comparison", comparison, patch)).rejects.toThrow(field);
  }
});

test("a fit stays its team's on a public comparison, and in a fork of it", async () => {
  const { comparison } = await studyWithFit("Shared");
  await share(owner, comparison);
  expect(await reportOf(owner, comparison)).toMatchObject({
    fits: [{ name: "SIR: Village" }],
    claims: [{ ratio: expect.closeTo(2, 1), determined: true }],
  });
  const { id } = await latest(owner, comparison);
  const { forkItem } = await other.request(
    `mutation { forkItem(id: "${id}", teamId: "${other.teamId}") { id } }`,
  );
  const hidden = { fits: [], claims: [{ recomputed: null }] };
  expect(await reportOf(stranger, comparison)).toMatchObject(hidden);
  expect(await reportOf(other, forkItem)).toMatchObject(hidden);
});

test("publishing discloses a fit's data, and the page and its bundle outlive the fit", async () => {
  const { comparison } = await createStudy(owner, "Published");
  const { id } = await fitted(owner, quick, "");
  await update(owner, "Comparison", comparison, { fitIds: [id], claims: [{ ...BETA, fitId: id }] });
  const { publicationPreview } = await owner.request(
    `{ publicationPreview(comparisonId: "${comparison.id}") { disclosures { name isPrivate } } }`,
  );
  expect(publicationPreview.disclosures).toContainEqual({
    name: "Village reports",
    isPrivate: true,
  });
  const live = await reportOf(owner, comparison);
  const { slug } = await publish(owner, comparison);
  await owner.request(`mutation { deleteJob(id: "${id}") }`);
  const page = await stranger.request(`{ publication(slug: "${slug}") { version { ${REPORT} } } }`);
  expect(page.publication.version.report).toEqual(live);

  const bundle = await (await stranger.fetch(`/p/${slug}/v/1/download/bundle.json`)).json();
  const verify = () => {
    fs.writeFileSync(path.join(folder, "bundle.json"), JSON.stringify(bundle));
    return cenario(["verify", path.join(folder, "bundle.json")]);
  };
  expect(await verify()).toMatchObject({ code: 0 });
  bundle.snapshot.claims[0].recomputed = 0.25;
  expect((await verify()).stdout).toContain("The figure for “beta”: 0.25 in the bundle");
});
