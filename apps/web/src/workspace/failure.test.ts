import { CombinedError } from "@urql/core";
import { expect, test } from "vitest";
import { failureOf, messageAt } from "./failure.ts";

const refused = (field: string) =>
  failureOf(
    new CombinedError({
      graphQLErrors: [
        { message: `${field}: Is needed.`, extensions: { code: "BAD_USER_INPUT", field } },
      ],
    }),
  );

test("puts a message beside its field, without the field's name", () => {
  expect(messageAt(refused("name"), "name")).toBe("Is needed.");
});

test("keeps the path when the mistake is in a part of the field", () => {
  expect(messageAt(refused("beds[1].from"), "beds")).toBe("beds[1].from: Is needed.");
});

test("does not take one parameter for another that begins alike", () => {
  expect(messageAt(refused("values.beta"), "values.b")).toBeUndefined();
});

test("tells no answer from a refusal", () => {
  expect(failureOf(new CombinedError({ networkError: new Error("down") })).code).toBe("OFFLINE");
});
