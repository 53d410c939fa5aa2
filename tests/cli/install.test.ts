// These need npm's registry or its cache. `npm run test:install` adds the slow ways.
import { execFile, spawn } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { follow, ORDINARY_ACCOUNT, ROOT } from "../support/command.ts";
import { emptyProject } from "../support/install.ts";

const EVERY_WAY = process.env.CENARIO_TEST_INSTALLS === "all";
const PATIENCE = { timeout: 1_800_000 };

const inCheckout = (command, args) => promisify(execFile)(command, args, { cwd: ROOT });

async function pack(folder, ...flags) {
  await inCheckout("npm", ["pack", "--silent", "--pack-destination", folder, ...flags]);
  return path.join(
    folder,
    fs.readdirSync(folder).find((name) => name.endsWith(".tgz")),
  );
}

// The checkout is built already, and other tests are using that build.
const packed = (folder) => pack(folder, "--ignore-scripts");

/** Of the last commit. */
async function cloned(folder) {
  const repository = path.join(folder, "the source.git");
  await inCheckout("git", ["clone", "--quiet", "--bare", "--no-hardlinks", ROOT, repository]);
  return `git+${pathToFileURL(repository).href}`;
}

async function expectToServeBrazil(source, account = undefined) {
  const { home, options, install } = emptyProject(account);
  await install(await source(home));
  const command = path.join(options.cwd, "node_modules/.bin/cenario");
  const server = follow(
    spawn(command, ["serve"], { ...options, env: { ...options.env, PORT: "0" } }),
  );
  try {
    const [, url] = await server.printed(/running at (\S+)\n/);
    const page = await (await fetch(`${url}/p/brazil-relaxed-isolation`)).text();
    expect(page).toMatch(/<svg.*95% interval/s);
    const [script] = /\/_next\/static\/[^"]+\.js/.exec(page);
    for (const file of [script, "/p/brazil-relaxed-isolation/download/results.xlsx"])
      expect((await fetch(url + file)).status).toBe(200);
  } finally {
    await server.stop();
  }
  expect(await server.ended).toMatchObject({ code: 0, stderr: "" });
}

test("the package installs and shows Brazil", PATIENCE, () => expectToServeBrazil(packed));

test.runIf(EVERY_WAY)("so does the repository", PATIENCE, () => expectToServeBrazil(cloned));

test.runIf(EVERY_WAY && ORDINARY_ACCOUNT).for([
  ["package", packed],
  ["repository", cloned],
])("so does the %s for an ordinary user, when the tests run as root", PATIENCE, ([, source]) =>
  expectToServeBrazil(source, ORDINARY_ACCOUNT),
);

test("the model's package works alone, with its types", PATIENCE, async () => {
  const { home, options, run, install } = emptyProject();
  await install(await pack(home, "--workspace", "packages/model"));
  const library = path.join(options.cwd, "node_modules/@cenario/model");
  expect(await run("node", [path.join(library, "examples/isolation.js")])).toMatch(
    /^base: \d+ ICU beds on 2020-\S+\nisolated: \d+ ICU beds on 202\S+\n$/,
  );

  const { exports } = JSON.parse(fs.readFileSync(path.join(library, "package.json"), "utf8"));
  const imports = Object.keys(exports).map(
    (entry, index) => `export * as entry${index} from "@cenario/model${entry.slice(1)}";`,
  );
  fs.writeFileSync(
    path.join(options.cwd, "use.ts"),
    `${imports.join("\n")}
    import { simulate } from "@cenario/model";
    import { catalogueModel } from "@cenario/model/catalogue";
    const model = catalogueModel("sir");
    const values: Float64Array = simulate(model, { start: "2020-03-01", days: 9 }).series.I;
    console.log(values.length);
    // @ts-expect-error It compiles only if the types are real.
    export const wrong = () => simulate(model, { start: "2020-03-01", days: "9" });`,
  );
  const tsc = path.join(ROOT, "node_modules/typescript/bin/tsc");
  await run("node", [tsc, "--strict", "--module", "nodenext", "--target", "es2022", "use.ts"]);
  expect(await run("node", ["use.js"])).toBe("10\n");
});
