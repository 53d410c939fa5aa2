import { describe, expect, test } from "vitest";
import { addMember, signUp } from "../../support/client.ts";
import { schema } from "../../support/schema.ts";
import { startServer } from "../../support/server.ts";
import { subscribe } from "../../support/subscribe.ts";
import { createStudy } from "../../support/work.ts";
import { EVERYONE, SECRET } from "./actors.ts";

const server = await startServer({ env: { CENARIO_SIGN_INS_PER_MINUTE: "100" } });
const owner = await signUp(server, "Owner");
const actors = {
  stranger: server.stranger,
  outsider: await signUp(server, "Outsider"),
  viewer: await addMember(owner, "Viewer", "VIEWER"),
  editor: await addMember(owner, "Editor", "EDITOR"),
  owner,
};
const cast = { server, owner, teamId: owner.teamId, study: await createStudy(owner, SECRET) };

const files = import.meta.glob("./cases/*.ts", { eager: true, import: "cases" });
const cases = Object.assign({}, ...Object.values(files));

test("every query, mutation and subscription in the schema has a case, and no other does", () => {
  const roots = [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()];
  expect(Object.keys(cases).sort()).toEqual(
    roots.flatMap((root) => Object.keys(root.getFields())).sort(),
  );
});

async function answerTo(actor, operation, variables) {
  if (!operation.startsWith("subscription")) return actor.send(operation, variables);
  for await (const first of subscribe(actor, operation, variables)) return first;
}

describe.each(Object.entries(cases))("%s", (field, { allowed, operation, variables, shows }) => {
  test.each(EVERYONE)(`as %s`, async (name) => {
    const scene = { ...cast, actor: actors[name] };
    const text = await operation(scene);
    expect(text).toMatch(new RegExp(`\\{\\s*${field}\\b`));
    const answer = await answerTo(scene.actor, text, await variables?.(scene));
    const code = answer.errors?.[0].extensions.code;

    if (allowed.includes(name)) {
      expect(answer.errors).toBeUndefined();
      if (shows) expect(JSON.stringify(answer.data)).toContain(shows);
    } else if (shows) {
      expect(answer.errors).toBeUndefined();
      expect(JSON.stringify(answer.data)).not.toContain(shows);
    } else {
      expect(name === "stranger" ? ["UNAUTHENTICATED"] : ["FORBIDDEN", "NOT_FOUND"]).toContain(
        code,
      );
      if (name !== "viewer") expect(JSON.stringify(answer)).not.toContain(SECRET);
    }
  });
});
