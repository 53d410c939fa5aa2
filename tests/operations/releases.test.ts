// Each folder in tests/releases is what one release made, kept by `npm run keep-release`. They are
// never edited: whatever a later release changes, these must go on opening.
import fs from "node:fs";
import path from "node:path";
import { buildSchema, findBreakingChanges } from "graphql";
import { describe, expect, test } from "vitest";
import { clientOf, PASSWORD, signUp } from "../support/client.ts";
import { cenario, ROOT } from "../support/command.ts";
import { promisedNames } from "../support/promised-names.ts";
import { schema } from "../support/schema.ts";
import { newDatabase, startServer } from "../support/server.ts";
import { create } from "../support/work.ts";

const releases = path.join(ROOT, "tests/releases");

describe.each(fs.readdirSync(releases))("what release %s made", (release) => {
  const file = (name) => path.join(releases, release, name);
  const read = (name) => fs.readFileSync(file(name), "utf8");
  const kept = JSON.parse(read("answers.json"));

  test("its GraphQL schema has had no breaking change", () => {
    expect(findBreakingChanges(buildSchema(read("schema.graphql")), schema)).toEqual([]);
  });

  test("its commands, flags, exports and models' names are all still there", async () => {
    const names = await promisedNames();
    const promised = read("names.txt").trim().split("\n");
    expect(promised.filter((name) => !names.includes(name))).toEqual([]);
  });

  test("its database opens whole, and its password works", async () => {
    const env = { DATABASE_URL: await newDatabase("template0") };
    expect(await cenario(["restore", file("cenario.backup")], env)).toMatchObject({
      code: 0,
      stderr: "",
    });
    const { url } = await startServer({ env });
    const client = clientOf(url);
    await client.request(
      `mutation { signIn(email: "${kept.email}", password: "${PASSWORD}") { id } }`,
    );
    expect(await client.request(kept.query)).toEqual(kept.answer);
    const bundle = await (await client.fetch(`/p/${kept.slug}/v/1/download/bundle.json`)).json();
    expect(bundle.snapshot).toEqual(JSON.parse(read("bundle.json")).snapshot);
  });

  test("its bundle verifies and imports, and its model document gives the same numbers", async () => {
    expect(await cenario(["verify", file("bundle.json")])).toMatchObject({ code: 0, stderr: "" });
    const owner = await signUp(await startServer(), "Owner");
    const { importBundle } = await owner.request(
      `mutation ($bundle: String!) { importBundle(teamId: "${owner.teamId}", bundle: $bundle) { scenarios { name } } }`,
      { bundle: read("bundle.json") },
    );
    expect(importBundle.scenarios).toEqual(
      JSON.parse(read("bundle.json")).snapshot.scenarios.map(({ name }) => ({ name })),
    );

    const { id } = await create(owner, "Model", { document: read("model.yaml") });
    const { simulate } = await owner.request(kept.simulation, { model: id });
    const closeTo = ({ output, values }) => ({
      output,
      values: values.map((value) => expect.closeTo(value, 2)),
    });
    expect(simulate.series).toEqual(kept.series.map(closeTo));
  });
});
