import { expect, test } from "vitest";
import { expectAccessible, openPage, visit } from "../support/browser.ts";
import { signUp } from "../support/client.ts";
import { createOutbreak, ended, startFit } from "../support/fits.ts";
import { startServer } from "../support/server.ts";
import { create, createStudy, publish, update } from "../support/work.ts";
import { field, openEditor } from "./editing.ts";
import { openAs } from "./open-as.ts";
import { rowsOf } from "./reading.ts";

const server = await startServer({ web: true });
const owner = await signUp(server, "Owner");
const town = await createOutbreak(owner);

async function inPortuguese(address) {
  const page = await openAs(owner, { locale: "pt-BR" });
  await visit(page, address);
  return page;
}

const alertOn = (page) => page.getByRole("main").getByRole("alert");

async function upload(text) {
  const page = await inPortuguese("/data/import");
  await page
    .getByLabel("Escolha um arquivo")
    .setInputFiles({ name: "boletim.csv", mimeType: "text/csv", buffer: Buffer.from(text) });
  return page;
}

test("a bad spreadsheet is refused with its cause, and its cell as written", async () => {
  const page = await upload("Data;UF;Total de casos\n2020-03-01;MG;1\n2020-02-30;MG;3\n");
  expect(await alertOn(page).textContent()).toContain(
    'Linha 3, coluna "Data": "2020-02-30" não é um dia do calendário.',
  );
  await expectAccessible(page);
});

test("the reader's question and warnings name the page's options, dates and numbers", async () => {
  const page = await upload("Data;UF;Total de casos\n26 fev;MG;1500\n27 fev;MG;1200\n");
  await page
    .getByText('Datas como "26 fev" não têm ano. Informe-o em “Ano da data mais antiga”.')
    .waitFor();
  await page.getByRole("textbox", { name: "Ano da data mais antiga" }).fill("2020");
  await page.getByRole("button", { name: "Continuar" }).click();
  expect(await page.getByText("A contagem acumulada diminui").textContent()).toBe(
    'Coluna "Total de casos": A contagem acumulada diminui e foi mantida como publicada. ' +
      "Veja: linha 3 (MG, 27 fev 2020: de 1.500 para 1.200).",
  );
});

test("a mistyped formula is explained, and can still be mended with a click", async () => {
  const page = await inPortuguese("/models/new");
  await page.getByRole("textbox", { name: "Documento do modelo" }).press("ControlOrMeta+a");
  await page.keyboard.insertText(`format: 1
id: gripe
compartments: { S: 999, I: 1 }
parameters:
  contágio: { default: 0.3, min: 0, max: 1 }
flows:
  - { from: S, to: I, rate: contagio * S * I / 1000 }
`);
  const problems = page.getByRole("list", { name: "Erros" });
  await problems.getByText('Nome desconhecido: "contagio". Você quis dizer "contágio"?').waitFor();
  await problems.getByRole("button", { name: "Usar contágio" }).click();
  await page.getByText("Nenhum erro.").waitFor();
});

test("a refused form says why beside the field", async () => {
  const page = await inPortuguese(`/fits/new?datasetId=${town.id}`);
  const beta = page.getByRole("group", { name: "beta", exact: true });
  await beta.getByLabel("Limite inferior").fill("7,5");
  await beta.getByLabel("Limite superior").fill("0,25");
  await page.getByRole("button", { name: "Iniciar o ajuste" }).click();
  expect(await beta.getByRole("alert").textContent()).toBe(
    "O limite inferior de beta (7,5) deve ser menor que o superior (0,25).",
  );
});

test("a failure that was stored in English reads in Portuguese", async () => {
  const free = [{ name: "I0", lower: 30_000, upper: 40_000 }];
  const id = await startFit(owner, { datasetId: town.id, free, method: "LEAST_SQUARES" });
  expect((await ended(owner, id)).failure).toContain("The model failed at every value tried");
  const page = await inPortuguese(`/fits/${id}`);
  expect(await alertOn(page).textContent()).toMatch(
    /O modelo falhou em todos os valores tentados dentro dos limites: o valor inicial de S é -1\d\.\d{3}(,\d+)?\.$/,
  );
});

test("the scenario editor says what is wrong with a change", async () => {
  const { measure } = await createStudy(owner, "Vila");
  const page = await openAs(owner, { locale: "pt-BR" });
  await openEditor(page, `/scenarios/${measure.id}`);
  await field(page, "Fator").fill("-2");
  expect(await alertOn(page).first().textContent()).toBe(
    "A mudança leva beta a -0,8 até 15 mar 2021, fora do seu intervalo, de 0 a 10.000.",
  );
});

test("a derived series is named and described", async () => {
  const page = await inPortuguese(`/data/${town.id}`);
  await page.getByLabel("Série", { exact: true }).selectOption({ label: "total" });
  await page.getByLabel("Forma").selectOption("seven-day-mean");
  await page.getByRole("heading", { name: "total (diária) (média de 7 dias)" }).waitFor();
  expect(await page.getByRole("main").textContent()).toContain(
    "A média de total (por dia) nos 7 dias até cada data, quando todos os 7 são conhecidos.",
  );
});

test("a published page words where its scenarios differ", async () => {
  const { region, base, comparison } = await createStudy(owner, "Aldeia");
  const set = await create(owner, "ParameterSet", { name: "Outros", modelId: "seiris" });
  const other = await create(owner, "Scenario", {
    name: "Outro, version 2",
    regionId: region.id,
    parameterSetId: set.id,
    start: "2021-03-01",
    days: 120,
    solver: { method: "RK4", stepDays: 0.25 },
  });
  await update(owner, "Comparison", comparison, { scenarioIds: [base.id, other.id] });
  const page = await inPortuguese(`/p/${(await publish(owner, comparison)).slug}`);
  const table = await page.getByRole("table", { name: "Em que os cenários diferem" }).textContent();
  for (const text of ["SIR, versão 1", "rk4, 0,25", "Outro, version 2"])
    expect(table).toContain(text);
});

test("a published page in Portuguese loads no catalogue, and a working page does", async () => {
  async function loadsCatalogue(address) {
    const page = await openPage(server.url, { locale: "pt-BR" });
    const scripts: Promise<string>[] = [];
    page.on("response", (response) => {
      if (response.request().resourceType() === "script") scripts.push(response.text());
    });
    await visit(page, address);
    return (await Promise.all(scripts)).some((script) => script.includes("The file is empty."));
  }
  expect(await loadsCatalogue("/p/brazil-relaxed-isolation")).toBe(false);
  expect(await loadsCatalogue("/sign-in")).toBe(true);
});

test("the assumptions name a catalogue's model in Portuguese, and a renamed one as it was named", async () => {
  const { id: ownId } = await create(owner, "Model", {
    name: "Our own, version 3",
    document: (await owner.request('{ model(id: "seiris") { version { document } } }')).model
      .version.document,
  });
  const scenarioIds = [];
  for (const modelId of ["seiris", ownId]) {
    const { id: parameterSetId } = await create(owner, "ParameterSet", { name: "Set", modelId });
    const run = { regionId: town.regionId, parameterSetId, start: "2021-03-01", days: 10 };
    scenarioIds.push((await create(owner, "Scenario", { ...run, name: modelId })).id);
  }
  const { comparison, base } = await createStudy(owner, "Models");
  await update(owner, "Comparison", comparison, { scenarioIds: [base.id, ...scenarioIds] });
  const page = await inPortuguese(`/comparisons/${comparison.id}`);
  expect(await rowsOf(page.locator("#assumptions"))).toContainEqual([
    "Modelo",
    "SIR, versão 1",
    "SEIR com um grupo isolado, versão 1",
    "Our own, version 3, versão 1",
  ]);
});

test("an item's history words the keys and choices inside its fields", async () => {
  const { set, base } = await createStudy(owner, "History");
  await update(owner, "Scenario", base, {
    uncertainty: { distributions: [{ parameter: "beta", kind: "UNIFORM", min: 0.3, max: 0.5 }] },
  });
  const page = await inPortuguese(`/history/${base.id}`);
  const text = await page.getByRole("table", { name: "Revisão 2" }).innerText();
  for (const words of ["distribuições:", "tipo: uniforme", "mínimo: 0,3"])
    expect(text).toContain(words);
  await visit(page, `/history/${set.id}`);
  expect(await rowsOf(page.getByRole("table"))).toContainEqual(["Origem", "Digitado"]);
});
