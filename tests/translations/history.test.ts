import { ItemKind } from "@cenario/db";
import { expect, test } from "vitest";
import { z } from "zod";
import { kindOf } from "../../apps/api/src/items/kinds.ts";
import { UNSHOWN_PARTS } from "../../apps/web/src/workspace/history/describe-change.ts";
import { messages } from "../../apps/web/src/workspace/history/messages.ts";
import { messages as partMessages } from "../../apps/web/src/workspace/history/part-messages.ts";

const { fields } = messages["pt-BR"];
const { parts, choices } = partMessages["pt-BR"];

/** The keys and choices under a JSON schema that have no words. `key` is the one that holds it. */
function unworded(schema, key = undefined) {
  const allowed = schema.enum ?? (schema.const === undefined ? [] : [schema.const]);
  const forms = [schema.items, schema.anyOf, schema.oneOf].flat().filter(Boolean);
  const shown = Object.entries(schema.properties ?? {}).filter(
    ([name]) => !UNSHOWN_PARTS.includes(name),
  );
  return [
    ...allowed.filter((choice) => !choices[key]?.[choice]).map((choice) => `${key}: ${choice}`),
    ...forms.flatMap((form) => unworded(form, key)),
    ...shown.flatMap(([name, inner]) => [
      ...((key ? parts : fields)[name] ? [] : [name]),
      ...unworded(inner, name),
    ]),
  ];
}

test.each(Object.values(ItemKind))("the history has words for all that a %s holds", (kind) => {
  const schema = z.toJSONSchema(kindOf(kind).content, { unrepresentable: "any" });
  expect(schema).toHaveProperty("properties");
  expect(unworded(schema)).toEqual([]);
});
