import {
  buildClientSchema,
  getIntrospectionQuery,
  lexicographicSortSchema,
  printSchema,
} from "graphql";
import { expect, test } from "vitest";
import { schema } from "../support/schema.ts";
import { startServer } from "../support/server.ts";

const { stranger } = await startServer();

test("the server introspects as schema.graphql", async () => {
  const served = buildClientSchema(
    await stranger.request(getIntrospectionQuery({ specifiedByUrl: true })),
  );
  expect(printSchema(lexicographicSortSchema(served))).toBe(
    printSchema(lexicographicSortSchema(schema)),
  );
});

test("every type, field, argument and enum value is described", () => {
  const parts = Object.values(schema.getTypeMap())
    .filter(({ name }) => !name.startsWith("__"))
    .flatMap((type) => {
      const members = [...Object.values(type.getFields?.() ?? {}), ...(type.getValues?.() ?? [])];
      const all = [type, ...members, ...members.flatMap((member) => member.args ?? [])];
      return all.map((part) => ({
        where: `${type.name} ${part.name}`,
        description: part.description,
      }));
    });
  expect(parts.length).toBeGreaterThan(500);
  expect(parts.filter(({ description }) => !description).map(({ where }) => where)).toEqual([]);
});
