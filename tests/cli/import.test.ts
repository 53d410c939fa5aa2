import fs from "node:fs";
import path from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { signUp, signUpAdministrator } from "../support/client.ts";
import { cenario, hasShared, shared, temporaryFolder } from "../support/command.ts";
import { ended, startMirror } from "../support/imports.ts";
import { newDatabase, startServer } from "../support/server.ts";
import { sql } from "../support/sql.ts";

const DPC = "dpc-covid19-ita-andamento-nazionale.csv";
const italy = (
  cases,
) => `data,stato,ricoverati_con_sintomi,terapia_intensiva,totale_positivi,dimessi_guariti,deceduti,totale_casi
2020-03-01T18:00:00,ITA,10,2,90,5,5,100
2020-03-02T18:00:00,ITA,12,3,100,10,10,${cases}
`;
const files = new Map([[DPC, italy(120)]]);
const mirror = await startMirror(files);
const server = await startServer({ env: { CENARIO_PUBLISHER_MIRROR: mirror.url } });
const administrator = await signUpAdministrator(server);
const env = { DATABASE_URL: server.databaseUrl, CENARIO_PUBLISHER_MIRROR: mirror.url };

const folder = temporaryFolder();
afterAll(() => fs.rmSync(folder, { recursive: true }));
function fileOf(name, text) {
  fs.writeFileSync(path.join(folder, name), text);
  return path.join(folder, name);
}

describe("cenario import", () => {
  const file = fileOf("state.csv", "Data;Total de casos\n26 fev;1\n27 fev;2\n");

  test("names the flag that settles a file, has a dry run, and stores for the only team", async () => {
    const refused = await cenario(["import", file], env);
    expect(refused).toMatchObject({ code: 1, stderr: expect.stringContaining("--year") });
    const args = ["import", file, "--year", "2020", "--region", "MG"];
    expect((await cenario([...args, "--dry-run"], env)).stdout).toContain(
      'MG, 2020-02-26 to 2020-02-27 → a new region; if it is Minas Gerais, add --match "MG=BR-MG"',
    );
    const { stdout } = await cenario(
      [...args, "--match", "MG=BR-MG", "--credit", "The state"],
      env,
    );
    expect(stdout).toContain("1 created, 0 revised, 0 unchanged. New regions: 0.");
    const { datasets } = await administrator.request(
      "{ datasets { nodes { name version { credit } } } }",
    );
    expect(datasets.nodes).toEqual([
      { name: "Minas Gerais (state)", version: { credit: "The state" } },
    ]);
  });

  test("takes a bundle, and asks which team once there are two", async () => {
    const owner = await signUp(server, "Owner");
    const bundle = fileOf(
      "bundle.json",
      await (await owner.fetch("/p/brazil-relaxed-isolation/download/bundle.json")).text(),
    );
    expect((await cenario(["import", bundle], env)).stderr).toContain(`--team: Say which team`);
    expect((await cenario(["import", bundle, "--team", owner.teamId], env)).stdout).toContain(
      "Stored the comparison",
    );
    expect(
      (await owner.request(`{ comparisons(teamId: "${owner.teamId}") { totalCount } }`)).comparisons
        .totalCount,
    ).toBe(1);
  });
});

describe("a pull", () => {
  const PULL =
    "mutation ($teamId: ID!, $builtIn: Boolean) { startPull(teamId: $teamId, publisher: DPC, builtIn: $builtIn) { id } }";
  const pull = async (member, builtIn) =>
    ended(member, (await member.request(PULL, { teamId: member.teamId, builtIn })).startPull);
  const versionOf = async (client, id) =>
    (await client.request(`{ dataset(id: "${id}") { version { number credit licence } } }`)).dataset
      ?.version;

  test("by an editor is private to the team, and happens only when asked", async () => {
    expect(mirror.requests).toEqual([]);
    const owner = await signUp(server, "Owner");
    expect(await owner.refusal(PULL, { teamId: owner.teamId, builtIn: true })).toMatchObject({
      code: "FORBIDDEN",
    });
    const { items, newRegions } = (await pull(owner, false)).importResult;
    expect(newRegions).toBe(0);
    expect(await versionOf(owner, items[0].id)).toEqual({
      number: 1,
      credit: "Dipartimento della Protezione Civile",
      licence: "CC BY 4.0",
    });
    expect(await versionOf(server.stranger, items[0].id)).toBeUndefined();
  });

  test("by the command or the administrator is public, and has a version for each change", async () => {
    expect((await cenario(["pull", "dpc"], env)).stdout).toContain("/data/dpc.IT");
    expect((await pull(administrator, true)).importResult.items).toMatchObject([
      { id: "dpc.IT", outcome: "UNCHANGED" },
    ]);
    files.set(DPC, italy(121));
    await pull(administrator, true);
    expect((await versionOf(server.stranger, "dpc.IT")).number).toBe(2);
  });

  test.skipIf(!hasShared)(
    "of the samples, with no server, brings the built-in page up to date",
    async () => {
      for (const name of fs.readdirSync(shared("samples")))
        files.set(name, fs.readFileSync(shared(`samples/${name}`)));
      files.set("inloco-social-distancing.csv", "epi_week,MG\n25,40.5\n26,39.5");
      const DATABASE_URL = await newDatabase();
      const { code, stdout } = await cenario(["pull"], { ...env, DATABASE_URL });
      expect(code).toBe(0);
      expect(stdout).toMatch(/jhu\.KR.*dpc\.IT.*São Paulo \(wcota.*inloco\.BR-MG/s);
      const versions = `SELECT number FROM "PublicationVersion" JOIN "Publication" p ON p.id = "publicationId" WHERE slug = 'brazil-relaxed-isolation'`;
      expect(await sql(DATABASE_URL, versions)).toHaveLength(2);
    },
  );

  test("says so when the machine is offline", async () => {
    await mirror.close();
    expect((await pull(administrator, true)).failure).toContain("this machine may be offline");
    expect(await cenario(["pull", "jhu"], env)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("this machine may be offline"),
    });
  });
});
