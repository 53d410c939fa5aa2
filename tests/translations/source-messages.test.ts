import { expect, test } from "vitest";
import { messagesIn } from "./source-messages.ts";

const found = (code) => messagesIn(code).map(({ template }) => template);

test("finds a message wherever it is kept, with its line", () => {
  expect(messagesIn("\nconst row = { problem: `No ${name} here.` };")).toEqual([
    { template: "No {} here.", line: 2 },
  ]);
});

test("writes out branches, sums and constants, and not their pieces", () => {
  const code = 'const end = far ? "too far" : "too near"; fail(`It is ${end}. ` + "Move it.");';
  expect(found(code)).toEqual(["It is too far. Move it.", "It is too near. Move it."]);
});

test("keeps a piece that is also said alone", () => {
  const code = 'const advice = "Move it."; fail(`It is far. ${advice}`); fail(advice);';
  expect(found(code)).toEqual(["Move it.", "It is far. Move it."]);
});

test("takes a single word only where it becomes part of a message", () => {
  expect(found('notFound("team", id); field.choice("kind", all); load("user");')).toEqual([
    "team",
    "kind",
  ]);
});

test("passes over documentation, the log and our own faults", () => {
  const code = `
    const NAME = "Its name.";
    export const MEMBERS = "Who is in it.";
    @ObjectType("A team.")
    class Team { @Field(NAME) name; @Field("Its id.") id; }
    log.warn("It is slow");
    throw new Error("It is broken.");`;
  expect(found(code)).toEqual([]);
});
