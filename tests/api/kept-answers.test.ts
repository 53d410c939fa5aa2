import { expect, test } from "vitest";
import { addMember, clientOf, signUp } from "../support/client.ts";
import { startServer } from "../support/server.ts";
import { sql } from "../support/sql.ts";
import { createStudy, update } from "../support/work.ts";

const server = await startServer();
const NAME = "query ($id: ID!) { comparison(id: $id) { name canEdit } }";

async function team() {
  const owner = await signUp(server, "Owner");
  const { comparison, base } = await createStudy(owner);
  const read = async (client) => (await client.request(NAME, comparison)).comparison;
  return { owner, comparison, base, read };
}

const renameUnannounced = ({ id }) =>
  sql(server.databaseUrl, `UPDATE "Item" SET name = 'Unannounced' WHERE id = '${id}'`);

test("a member's answer is kept until anything is changed", async () => {
  const { owner, comparison, base, read } = await team();
  await read(owner);
  await renameUnannounced(comparison);
  expect((await read(owner)).name).toBe("Town compared");
  await update(owner, "Scenario", base, { days: 100 });
  expect((await read(owner)).name).toBe("Unannounced");
});

test("callers who ask the same at once each get their own answer", async () => {
  const { owner, read } = await team();
  const callers = [
    owner,
    await addMember(owner, "Reader", "VIEWER"),
    await signUp(server, "Outsider"),
    server.stranger,
  ];
  const expected = [true, false, undefined, undefined];
  const rounds = Array.from({ length: 10 }, () => Promise.all(callers.map(read)));
  for (const answers of await Promise.all(rounds)) {
    expect(answers.map((answer) => answer?.canEdit)).toEqual(expected);
  }
});

test("access that is taken away is gone at once, even if no change was announced", async () => {
  const { owner, comparison, read } = await team();
  const member = await addMember(owner, "Reader", "VIEWER");
  const { made } = await owner.request('mutation { made: createApiToken(name: "t") { secret } }');
  const script = clientOf(server.url, { authorization: `Bearer ${made.secret}` });
  expect([await read(member), await read(script)]).not.toContain(null);

  await sql(server.databaseUrl, `DELETE FROM "Membership" WHERE "userId" = '${member.userId}'`);
  await sql(server.databaseUrl, `DELETE FROM "ApiToken" WHERE "userId" = '${owner.userId}'`);
  expect(await read(member)).toBeNull();
  expect(await script.refusal(NAME, comparison)).toMatchObject({ code: "UNAUTHENTICATED" });
});

test.each([
  "jobs { totalCount }",
  "fits { totalCount }",
  "me { apiTokens { id } }",
  "runs { totalCount }",
])("an answer with %s is never kept", async (fleeting) => {
  const { owner, comparison } = await team();
  const query = `query ($id: ID!) { comparison(id: $id) { name } ${fleeting} }`;
  await owner.request(query, comparison);
  await renameUnannounced(comparison);
  expect((await owner.request(query, comparison)).comparison.name).toBe("Unannounced");
});
