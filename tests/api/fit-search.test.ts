import { expect, test } from "vitest";
import { signUp } from "../support/client.ts";
import { BETA_AND_GAMMA, createOutbreak, startFit } from "../support/fits.ts";
import { startServer } from "../support/server.ts";

const server = await startServer();
const owner = await signUp(server, "Owner");
const { id: datasetId } = await createOutbreak(owner);
const quick = { datasetId, free: BETA_AND_GAMMA, method: "LEAST_SQUARES", draws: 0 };
const NAMES = ["São Paulo, first wave", "Sao Luis at 50%", "Pará"];
for (const name of NAMES) await startFit(owner, { ...quick, name });

const SEARCH = `query ($search: String, $first: Int! = 20, $after: String) {
  fits(search: $search, first: $first, after: $after) {
    totalCount nodes { name } pageInfo { hasNextPage endCursor }
  }
}`;
const find = async (variables, client = owner) => (await client.request(SEARCH, variables)).fits;

test.each([
  ["sao", [1, 0]],
  ["SÃO", [1, 0]],
  [" wave  paulo ", [0]],
  ["para", [2]],
  ["%", [1]],
  ["_", []],
  [" ", [2, 1, 0]],
])("a search for %j finds the fits %j", async (search, found) => {
  const { nodes, totalCount } = await find({ search });
  expect(nodes.map(({ name }) => name)).toEqual(found.map((index) => NAMES[index]));
  expect(totalCount).toBe(found.length);
});

test("what is found comes in pages", async () => {
  const { pageInfo } = await find({ search: "sao", first: 1 });
  expect(pageInfo.hasNextPage).toBe(true);
  expect(await find({ search: "sao", first: 1, after: pageInfo.endCursor })).toMatchObject({
    totalCount: 2,
    nodes: [{ name: NAMES[0] }],
    pageInfo: { hasNextPage: false },
  });
});

test("nobody outside the team finds or counts them", async () => {
  for (const client of [server.stranger, await signUp(server, "Other")])
    expect(await find({ search: "sao" }, client)).toMatchObject({ totalCount: 0, nodes: [] });
});
