import { expect, test } from "vitest";
import { clientOf, signUp } from "../support/client.ts";
import { proxyTo } from "../support/database-proxy.ts";
import { newDatabase, startServer } from "../support/server.ts";
import { act, createStudy, publish, share, update } from "../support/work.ts";

// Readers use one server and the author another.
const databaseUrl = await newDatabase();
const proxy = await proxyTo(databaseUrl);
const reading = await startServer({
  web: true,
  args: ["--no-worker"],
  env: { DATABASE_URL: proxy.url },
});
const owner = await signUp(await startServer({ env: { DATABASE_URL: databaseUrl } }), "Owner");
const { stranger } = reading;
const member = clientOf(reading.url, owner.headers);
const { comparison } = await createStudy(owner);
const { slug } = await publish(owner, comparison);

const pageFor = async (client, headers = {}) =>
  (await client.fetch(`/p/${slug}`, { headers })).text();
const nameFor = async (client) =>
  (await client.request(`{ comparison(id: "${comparison.id}") { name } }`)).comparison?.name;

test("a page that was rendered already takes one statement, and its policy has no nonce to reuse", async () => {
  await pageFor(stranger);
  const before = proxy.statements;
  const response = await stranger.fetch(`/p/${slug}`);
  expect(await response.text()).toContain("Town compared");
  expect(proxy.statements - before).toBe(1);
  expect(response.headers.get("content-security-policy")).toMatch(
    /script-src 'self'( 'sha256-[^']+')+;/,
  );
});

test("readers get their own language, and never a member's page", async () => {
  expect(await pageFor(member)).not.toBe(await pageFor(stranger));
  expect(await pageFor(stranger)).not.toContain(owner.email);
  expect(await pageFor(stranger, { "accept-language": "pt-BR" })).toContain('lang="pt-BR"');
  expect(await pageFor(stranger, { cookie: "locale=pt-BR" })).toContain('lang="pt-BR"');
  expect(await pageFor(stranger)).toContain('lang="en"');
});

test("a query's answer follows each change at once, and a member's is never shared", async () => {
  expect([await nameFor(member), await nameFor(stranger)]).toEqual(["Town compared", undefined]);
  await share(owner, comparison);
  expect(await nameFor(stranger)).toBe("Town compared");
  await update(owner, "Comparison", comparison, { name: "Renamed" });
  expect(await nameFor(stranger)).toBe("Renamed");
  await act(owner, "unshareItem", comparison);
  expect(await nameFor(stranger)).toBeUndefined();
});

test("a withdrawal closes the page at once", async () => {
  expect(await pageFor(stranger)).toContain("Town isolation");
  await owner.request(
    `mutation { withdrawPublication(slug: "${slug}", reason: "A mistake") { slug } }`,
  );
  expect(await pageFor(stranger)).not.toContain("Town isolation");
});
