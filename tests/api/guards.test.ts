import { describe, expect, test } from "vitest";
import { clientOf, signUp } from "../support/client.ts";
import { startServer } from "../support/server.ts";
import { sql } from "../support/sql.ts";
import { createMutation } from "../support/work.ts";

const server = await startServer();
const { stranger } = server;
const owner = await signUp(server, "Owner");

const times = (count, piece) => Array.from({ length: count }, (_, index) => piece(index)).join(" ");
const simulation = (days, fields) =>
  `simulate(input: { model: "seiris", start: "2020-01-01", days: ${days} }) { ${fields} }`;
const post = (client, body, headers = {}) =>
  client.fetch("/graphql", {
    method: "POST",
    headers: { "content-type": "application/json", ...headers },
    body,
  });

describe("a refusal names its limit", () => {
  const doubling = times(
    30,
    (n) => `fragment F${n} on Region { a: parent { ...F${n + 1} } ...F${n + 1} }`,
  );

  test.each([
    [
      "queryCost",
      `{ ${times(500, (n) => `s${n}: ${simulation(1, "dates series { output values }")}`)} }`,
    ],
    ["queryCost", `{ ${times(20, (n) => `s${n}: ${simulation(7000, "dates")}`)} }`],
    [
      "queryCost",
      "{ regions(first: 100) { nodes { scenarios(first: 100) { nodes { runs(first: 100) { nodes { id } } } } } } }",
    ],
    ["queryDepth", `{ region(id: "BR") { ${"parent { ".repeat(20)} id ${"}".repeat(22)}`],
    ["queryDepth", `{ region(id: "BR") { ...F0 } } ${doubling} fragment F30 on Region { id }`],
    ["queryDepth", `{ region(id: ${"[".repeat(40_000)}`],
    ["fieldRepeats", `{ ${times(5_000, () => "__typename")} }`],
    ["queryFields", `{ ${times(11_000, (n) => `a${n}: __typename`)} }`],
    ["queryTokens", `{ region(id: [${times(110_000, () => "1")}]) { id } }`],
    [
      "valuesPerRequest",
      `{ ${simulation(7000, `series { ${times(30, (n) => `v${n}: values`)} }`)} }`,
    ],
    ["anonymousBodyBytes", `{ __typename } # ${"x".repeat(1_000_000)}`],
  ])("%s (%#)", async (limit, query) => {
    expect(await stranger.refusal(query)).toMatchObject({
      code: "LIMIT_EXCEEDED",
      limit,
      message: expect.stringContaining(limit),
    });
  });

  test("modelCharacters, where a member's larger body is let in", async () => {
    const variables = { teamId: owner.teamId, input: { document: "#".repeat(1_500_000) } };
    expect((await owner.refusal(createMutation("Model"), variables)).message).toContain(
      "modelCharacters",
    );
  });

  test("formBytes, for a page", async () => {
    const pages = (await startServer({ web: true })).stranger;
    const submit = (body) =>
      pages.fetch("/preferences", { method: "POST", body, redirect: "manual" });
    expect((await submit("theme=dark")).status).toBe(303);
    expect(await (await submit("x".repeat(20_000))).text()).toContain("formBytes");
  });

  test("real work is under the limits: twelve runs of ten years", async () => {
    const data = await stranger.request(
      `{ ${times(12, (n) => `s${n}: ${simulation(3650, "dates series { values }")}`)} }`,
    );
    expect(data.s11.dates).toHaveLength(3651);
  });
});

describe("rates", async () => {
  const strict = await startServer({
    env: { CENARIO_ANONYMOUS_CALLS_PER_MINUTE: "8", CENARIO_SIGN_INS_PER_MINUTE: "3" },
  });
  const from = (address) => clientOf(strict.url, { "x-forwarded-for": address });
  const member = await signUp(strict, "Member");

  test("anonymous calls are counted by address, and members' are not", async () => {
    const statuses = async (client) =>
      (await Promise.all(Array.from({ length: 10 }, () => client.send("{ __typename }"))))
        .map(({ status }) => status)
        .sort();
    expect(await statuses(from("192.0.2.1"))).toEqual([...Array(8).fill(200), 429, 429]);
    expect((await from("192.0.2.1").refusal("{ __typename }")).limit).toBe(
      "anonymousCallsPerMinute",
    );
    expect((await from("192.0.2.2").send("{ __typename }")).status).toBe(200);
    expect(await statuses(member)).toEqual(Array(10).fill(200));
  });

  test("guesses at a password are counted by account, across addresses and aliases", async () => {
    const { email } = await signUp(strict, "Target");
    const codes = [];
    for (const address of ["192.0.2.3", "192.0.2.4", "192.0.2.5"]) {
      codes.push(
        (
          await from(address).refusal(
            `mutation { signIn(email: "${email}", password: "a wrong guess") { id } }`,
          )
        ).code,
      );
    }
    // Signing up was the first of the three.
    expect(codes).toEqual(["UNAUTHENTICATED", "UNAUTHENTICATED", "RATE_LIMITED"]);
  });
});

describe("another site's page can't act with a visitor's cookie", () => {
  const query = 'mutation { createTeam(name: "Forged") { id } }';

  test.each([
    ["a form", () => post(owner, JSON.stringify({ query }), { "content-type": "text/plain" }), 400],
    [
      "a link",
      () =>
        owner.fetch(`/graphql?query=${encodeURIComponent(query)}`, {
          headers: { "apollo-require-preflight": "1" },
        }),
      405,
    ],
    [
      "a script",
      () => post(owner, JSON.stringify({ query }), { origin: "https://other.example.org" }),
      403,
    ],
  ])("by %s", async (_, send, status) => {
    expect((await send()).status).toBe(status);
    expect(JSON.stringify(await owner.request("{ teams { name } }"))).not.toContain("Forged");
  });
});

test("scripts need a new nonce each time, and no site may frame us", async () => {
  const policyOf = async (path) =>
    (await stranger.fetch(path)).headers.get("content-security-policy");
  expect(await policyOf("/healthz")).toMatch(
    /script-src 'self' 'nonce-[^']+';.*frame-ancestors 'none'/,
  );
  expect(await policyOf("/healthz")).not.toBe(await policyOf("/healthz"));
});

test.each([
  "{",
  "null",
  "[]",
  '{"query": 1}',
  '{"query": "{"}',
  '{"query": "query ($n: Int!) { regions(first: $n) { totalCount } }"}',
])("the malformed request %s is answered with its cause and no trace", async (body) => {
  const response = await post(stranger, body);
  expect(response.status).toBe(400);
  const text = await response.text();
  expect(JSON.parse(text).errors[0].extensions.code).not.toBe("INTERNAL_SERVER_ERROR");
  expect(text).not.toMatch(/stacktrace|\.js:\d/);
});

test("a fault of ours reaches the log, and the caller gets only a reference to it", async () => {
  await sql(server.databaseUrl, 'ALTER TABLE "Revision" RENAME TO "Broken"');
  const refusal = await owner.refusal(createMutation("Region"), {
    teamId: owner.teamId,
    input: { name: "Lost" },
  });
  const [, reference] =
    /^Cenario failed, through no fault of yours. Its log has the details under ([\w-]+)\.$/.exec(
      refusal.message,
    );
  expect(Object.keys(refusal)).toEqual(["message", "code"]);
  await expect.poll(() => server.output.stderr).toContain(reference);
  expect(
    (await owner.request('{ regions(search: "Lost") { totalCount } }')).regions.totalCount,
  ).toBe(0);
});
