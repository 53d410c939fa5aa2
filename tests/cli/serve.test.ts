import fs from "node:fs";
import path from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { clientOf } from "../support/client.ts";
import { cenario, hasShared, serve, shared, temporaryFolder } from "../support/command.ts";
import { startServer } from "../support/server.ts";

const scratch = temporaryFolder();
afterAll(() => fs.rmSync(scratch, { recursive: true }));

function folderWith(files) {
  const folder = fs.mkdtempSync(path.join(scratch, "data "));
  for (const [name, text] of Object.entries(files)) fs.writeFileSync(path.join(folder, name), text);
  return folder;
}

async function brazilPage(client, version = null) {
  const { publication } =
    await client.request(`{ publication(slug: "brazil-relaxed-isolation") { version(number: ${version}) {
    number report { chart(output: "notified") { observed { dates values dataset { credit licence } } } }
  } } }`);
  return { number: publication.version.number, ...publication.version.report.chart };
}

test("a first start makes its own database, and a second finds it unchanged", async () => {
  const env = { CENARIO_DATA_DIR: path.join(scratch, "new folder") };
  for (let start = 0; start < 2; start++) {
    const server = await serve(["--no-web"], env);
    try {
      expect((await fetch(`${server.url}/healthz`)).status).toBe(200);
      expect(await brazilPage(clientOf(server.url))).toEqual({ number: 1, observed: [] });
    } finally {
      expect(await server.stop()).toMatchObject({ code: 0, stderr: "" });
    }
  }
});

describe("--data", () => {
  const header = "region,date,cases_cumulative,deaths_cumulative,recovered_cumulative\n";

  test("loads tidy files with their credit, as a new version of the page, once", async () => {
    const folder = folderWith({
      "README.md":
        "# Data\n\n## other.csv\n- Credit: Others\n\n## made-up.csv\n- Credit: A health office. Licence: CC0\n",
      "made-up.csv": `${header}BR,2020-03-01,10,1,2\nBR,2020-03-02,20,2,\nBR,2020-03-03,30,3,4\nBR,2020-12-01,90,9,9\nBR-XX,2020-03-01,1,0,0\n`,
      "places.csv": "region,name,parent,population\nBR-XX,Nowhere,BR,500\n",
    });
    const args = ["--data", folder];
    const { databaseUrl } = await startServer({ args });
    const { stranger } = await startServer({ args, env: { DATABASE_URL: databaseUrl } });
    expect(await brazilPage(stranger)).toEqual({
      number: 2,
      observed: [
        {
          dates: ["2020-03-01", "2020-03-03"],
          values: [7, 23],
          dataset: { credit: "A health office.", licence: "CC0" },
        },
      ],
    });
    expect(await brazilPage(stranger, 1)).toEqual({ number: 1, observed: [] });
    expect(
      await stranger.request('{ region(id: "BR-XX") { name population parent { id } } }'),
    ).toEqual({
      region: { name: "Nowhere", population: 500, parent: { id: "BR" } },
    });
  });

  test.each([
    [path.join(scratch, "absent"), "is not a folder"],
    [folderWith({}), "holds no CSV"],
    [
      folderWith({
        "bad.csv": `${header}BR,2020-03-01,1,0,0\nBR,2020-03-02,2,0,0\nBR,2020-03-32,3,0,0\n`,
      }),
      /bad\.csv.*Row 4/i,
    ],
  ])("refuses a bad folder before it starts (%#)", async (folder, cause) => {
    const { code, stderr } = await cenario(["serve", "--data", folder], {
      PORT: "0",
      CENARIO_DATA_DIR: scratch,
    });
    expect(code).toBe(1);
    expect(stderr).toMatch(cause);
  });

  test.skipIf(!hasShared)("shows Brazil's reported figures", async () => {
    const { stranger } = await startServer({ args: ["--data", shared("data")] });
    const { publication } =
      await stranger.request(`{ publication(slug: "brazil-relaxed-isolation") { version { report {
      chart(output: "D", from: "2020-04-07") { observed { values } }
    } } } }`);
    expect(publication.version.report.chart.observed).toEqual([{ values: [667] }]);
  });
});
