import { expect, test } from "vitest";
import { openPage, visit } from "../support/browser.ts";
import { signUpAdministrator } from "../support/client.ts";
import { BETA_AND_GAMMA, createOutbreak, fitted } from "../support/fits.ts";
import { startServer } from "../support/server.ts";
import { createStudy, publish, update } from "../support/work.ts";
import { openAs } from "./open-as.ts";
import { BRAZIL } from "./reading.ts";

const server = await startServer({ web: true });
const owner = await signUpAdministrator(server);

/** Has every part that brings a script of its own. */
async function publishEverything() {
  const { base, comparison } = await createStudy(owner);
  const { id: datasetId } = await createOutbreak(owner, { name: "Village" });
  const quick = { datasetId, free: BETA_AND_GAMMA, method: "LEAST_SQUARES", draws: 0 };
  const levers = ["beta", "gamma"].map((parameter) => ({ parameter, min: 0.1, max: 0.4 }));
  const asked = { scenarioId: base.id, output: "icu" };
  await update(owner, "Comparison", comparison, {
    fitIds: [(await fitted(owner, quick, "")).id],
    questions: [
      { ...asked, kind: "DECISION", levers: levers.slice(0, 1) },
      { ...asked, kind: "SWEEP", levers: levers.map((lever) => ({ ...lever, steps: 3 })) },
    ],
    pending: [{ name: "Italy", cause: "NO_OBSERVATIONS", publisher: "DPC" }],
  });
  return (await publish(owner, comparison)).slug;
}

const slug = await publishEverything();

async function scriptBytes(page, address) {
  const scripts = [];
  page.on("response", (response) => {
    if (response.request().resourceType() === "script") scripts.push(response);
  });
  await visit(page, address);
  await page.keyboard.press("End");
  await page.waitForLoadState("networkidle");
  // Over plain HTTP, browsers ask for nothing better than gzip, except on localhost.
  const encodings = scripts.flatMap((script) => script.headers()["content-encoding"] ?? []);
  expect(new Set(encodings)).toEqual(new Set(["gzip"]));
  const sizes = scripts.map((script) => script.request().sizes());
  return (await Promise.all(sizes)).reduce((sum, each) => sum + each.responseBodySize, 0);
}

test.each([
  ["a page with bands and densities", BRAZIL, "#chart"],
  ["a page with a decision, a heat map and a fit", `/p/${slug}`, "#questions ~ #fits"],
  ["a study that waits for its data", "/p/minas-gerais-required-isolation", "#questions"],
  ["twelve states", "/p/twelve-states", "#chart"],
  ["an embed", `/embed/${slug}/v/1`, "figure"],
])(
  "%s downloads under 200 kB of gzipped JavaScript, signed in or not",
  async (_, address, part) => {
    // Portuguese has a catalogue of messages, which a published page must not load.
    for (const page of [await openPage(server.url), await openAs(owner, { locale: "pt-BR" })]) {
      const bytes = await scriptBytes(page, address);
      expect(await page.locator(part).count()).toBe(1);
      // React alone is more, so less would mean that some went uncounted.
      expect(bytes).toBeGreaterThan(50_000);
      expect(bytes).toBeLessThan(200_000);
    }
  },
);
