import { expect, test } from "vitest";
import { signUp } from "../support/client.ts";
import { startServer } from "../support/server.ts";
import { createStudy, publish, update } from "../support/work.ts";

const server = await startServer();
const { stranger } = server;
const [owner, other] = [await signUp(server, "Owner"), await signUp(server, "Other")];

const REPORT = "report(locale: $locale) { title text scenarios { name } occupancyBands { label } }";
const translation = (locale, texts) => ({
  locale,
  texts: Object.entries(texts).map(([original, translated]) => ({ original, translated })),
});
const live = async (client, { id }, locale, fields = REPORT) =>
  (
    await client.request(`query ($locale: String) { comparison(id: "${id}") { ${fields} } }`, {
      locale,
    })
  ).comparison;
const published = async (slug, locale, fields = REPORT) =>
  (
    await stranger.request(
      `query ($locale: String) { publication(slug: "${slug}") { version { ${fields} } } }`,
      { locale },
    )
  ).publication.version;

async function translatedStudy(name) {
  const study = await createStudy(owner, name);
  await update(owner, "Comparison", study.comparison, {
    text: "About 1,500 beds.\n",
    occupancyBands: [{ capacity: "ICU", above: 0.8, label: "Alert" }],
    translations: [
      translation("pt-BR", {
        [`${name} compared`]: `Comparação de ${name}`,
        [`${name} isolation`]: "Isolamento",
        "About 1,500 beds.": "Cerca de 1.500 leitos.",
        Alert: "Alerta",
        "A sentence that was cut": "Uma frase cortada",
      }),
    ],
  });
  const report = {
    title: `Comparação de ${name}`,
    text: "Cerca de 1.500 leitos.",
    scenarios: [{ name: `${name} base` }, { name: "Isolamento" }],
    occupancyBands: [{ label: "Alerta" }],
  };
  return { ...study, portuguese: { report } };
}

test("a page comes in the reader's language, and says which texts do not", async () => {
  const { comparison, portuguese } = await translatedStudy("Ubá");
  expect(await live(owner, comparison, "pt-BR")).toEqual(portuguese);
  expect(await live(owner, comparison, "pt")).toEqual(portuguese);
  for (const locale of ["en", "es", null])
    expect((await live(owner, comparison, locale)).report.title).toBe("Ubá compared");
  const fields = "heading(locale: $locale) { title } report(locale: $locale) { untranslated }";
  expect(await live(owner, comparison, "pt-BR", fields)).toEqual({
    heading: { title: "Comparação de Ubá" },
    report: { untranslated: ["Ubá base", "Ubá", "Ubá values", "Ubá reports"] },
  });
});

test("an edited text is shown as written, and the published version keeps its translation", async () => {
  const { comparison, portuguese } = await translatedStudy("Lavras");
  const { slug } = await publish(owner, comparison);
  await update(owner, "Comparison", comparison, { text: "About 900 beds." });
  expect((await live(owner, comparison, "pt-BR")).report.text).toBe("About 900 beds.");
  await update(owner, "Comparison", comparison, { translations: null });
  // Strangers' answers are kept, so each language is asked for twice.
  for (let round = 0; round < 2; round++) {
    expect(await published(slug, "pt-BR")).toEqual(portuguese);
    expect((await published(slug, "en")).report.title).toBe("Lavras compared");
  }
});

test("lists show and find a published page's translated title", async () => {
  const { comparison } = await translatedStudy("Itabira");
  await publish(owner, comparison);
  const { publications } = await stranger.request(
    '{ publications(search: "comparacao de itabira") { nodes { version { title heading(locale: "pt-BR") { title } } } } }',
  );
  expect(publications.nodes).toEqual([
    { version: { title: "Itabira compared", heading: { title: "Comparação de Itabira" } } },
  ]);
});

test("forks and bundles keep the translations of what is on the page, and no others", async () => {
  const { comparison, portuguese } = await translatedStudy("Passos");
  const { slug } = await publish(owner, comparison);
  const bundle = await (await stranger.fetch(`/p/${slug}/download/bundle.json`)).text();
  expect(bundle).not.toContain("Uma frase cortada");
  const copies = await other.request(
    `mutation ($teamId: ID!, $bundle: String!) {
      forkPublication(slug: "${slug}", teamId: $teamId) { id }
      importBundle(teamId: $teamId, bundle: $bundle) { id }
    }`,
    { teamId: other.teamId, bundle },
  );
  expect(await live(other, copies.forkPublication, "pt-BR")).toEqual(portuguese);
  expect(await live(other, copies.importBundle, "pt-BR")).toEqual(portuguese);
});

test("mistakes in translations and bands are refused by field", async () => {
  const { comparison } = await createStudy(owner);
  const spanish = translation("es", { Beds: "Camas" });
  const band = { capacity: "ICU", above: 0.8, label: "Alert" };
  for (const [patch, field] of [
    [{ translations: [{ ...spanish, locale: "Español" }] }, "translations[0].locale"],
    [{ translations: [spanish, spanish] }, "translations[1]"],
    [{ translations: [translation("es", { Beds: " " })] }, "translations[0].texts[0].translated"],
    [
      { translations: [translation("es", { Beds: "a", "Beds ": "b" })] },
      "translations[0].texts[1]",
    ],
    [{ occupancyBands: [{ ...band, above: 80 }] }, "occupancyBands[0].above"],
    [{ occupancyBands: [band, band] }, "occupancyBands[1]"],
  ]) {
    await expect(update(owner, "Comparison", comparison, patch)).rejects.toThrow(field);
  }
});

test("no built-in page has a text left in English", async () => {
  const { comparisons } = await stranger.request(
    '{ comparisons(teamId: "cenario") { nodes { id } } }',
  );
  expect(comparisons.nodes).toHaveLength(9);
  for (const { id } of comparisons.nodes) {
    const { report } = await published(id, "pt-BR", "report(locale: $locale) { untranslated }");
    expect(report.untranslated, id).toEqual([]);
  }
});

test("a chart says what one person amounts to", async () => {
  const onePersonIn = async (slug) =>
    (await published(slug, "en", "report(locale: $locale) { chart { onePerson } }")).report.chart
      .onePerson;
  expect(await onePersonIn("brazil-beds")).toBe(1);
  expect(await onePersonIn("twelve-states")).toBe(100_000 / 45_919_049);
});
