import { execFile } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { signUp } from "../support/client.ts";
import { ROOT } from "../support/command.ts";
import { startServer } from "../support/server.ts";

const server = await startServer();
const owner = await signUp(server, "Owner");
const { createApiToken } = await owner.request(
  'mutation { createApiToken(name: "Guide") { secret } }',
);
const env = {
  ...process.env,
  CENARIO: server.url,
  TOKEN: createApiToken.secret,
  TEAM: owner.teamId,
  no_proxy: "*",
};

const run = async (command, ...args) => (await promisify(execFile)(command, args, { env })).stdout;
const works = (...command) =>
  run(...command).then(
    () => true,
    () => false,
  );
const [hasCurl, hasPython, hasR] = await Promise.all([
  works("curl", "--version"),
  works("python3", "-V"),
  works("Rscript", "-e", "library(httr)"),
]);

function examples(file, language) {
  const text = fs
    .readFileSync(path.join(ROOT, file), "utf8")
    .replaceAll("http://127.0.0.1:3000", server.url);
  return [...text.matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, "gm"))].map(
    ([, code]) => code,
  );
}

const curls = ["README.md", "docs/api.md"]
  .flatMap((file) => examples(file, "sh"))
  .filter((code) => code.startsWith("curl"));

// In the order in which the examples stand.
const ANSWERS = [
  /"dates":\["2020-04-07"\],"values":\[40016\./,
  /"name":"Relaxed isolation"\},"summary":\{"final":\d+\.\d+,"finalDate":"2020-04-07"/,
  /^region,date,series,kind,value[^]*\nBR,2020-04-07,notified,occupancy,40016\./,
  /"dates":\["2020-03-07",.*"2020-04-04"\],"values":\[0\.36/,
  /"name":"Owner","myRole":"OWNER"/,
  /"revision":1,"forkNote":"“Relaxed isolation”/,
  /"nodes":\[\{"name":"[^"]+","run":\{"hash":"[0-9a-f]{64}"/,
];

test("every curl example has an expected answer", () => expect(curls).toHaveLength(ANSWERS.length));

test.skipIf(!hasCurl).each(ANSWERS.map((answer, index) => [index + 1, answer]))(
  "curl example %i",
  async (number, answer) => {
    const printed = await run("sh", "-c", curls[number - 1]);
    expect(printed).toMatch(answer);
    expect(printed).not.toContain('"errors"');
  },
);

test.skipIf(!hasPython)("the Python example", async () => {
  expect(await run("python3", "-c", examples("docs/api.md", "python")[0])).toMatch(
    /^Base 2020-04-07 \d+\nRelaxed isolation 2020-04-07 \d+\n$/,
  );
});

test.skipIf(!hasR)("the R example", async () => {
  const expression = "eval(parse(text = Sys.getenv('EXAMPLE')))";
  env.EXAMPLE = examples("docs/api.md", "r")[0];
  expect(await run("Rscript", "-e", expression)).toMatch(/42 2020-04-07 \d+/);
});
