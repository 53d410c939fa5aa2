import { describe, expect, test } from "vitest";
import {
  addMember,
  clientOf,
  invitationFrom,
  PASSWORD,
  SIGN_UP,
  signUp,
  signUpAdministrator,
} from "../support/client.ts";
import { cenario } from "../support/command.ts";
import { startServer } from "../support/server.ts";
import { sql } from "../support/sql.ts";

const server = await startServer({ env: { CENARIO_SIGN_UP: "" } });
const administrator = await signUpAdministrator(server);

const SIGN_IN =
  "mutation ($email: String!, $password: String!) { signIn(email: $email, password: $password) { name } }";
const whoIs = async (client) => (await client.request("{ me { name } }")).me?.name;
const account = (email, invitation) => ({
  input: { name: "Guest", email, password: PASSWORD, invitation },
});

async function tokenFor(member) {
  const { createApiToken } = await member.request(
    'mutation { createApiToken(name: "R script") { secret token { id } } }',
  );
  return {
    ...createApiToken,
    client: clientOf(server.url, { authorization: `Bearer ${createApiToken.secret}` }),
  };
}

describe("signing up", () => {
  test("the printed link makes one administrator, and no later start prints another", async () => {
    expect((await administrator.request("{ me { administrator } }")).me.administrator).toBe(true);
    await expect(signUpAdministrator(server)).rejects.toThrow("This link was used");
    const again = await startServer({ env: { DATABASE_URL: server.databaseUrl } });
    expect((await again.stop()).stdout).not.toContain("/join/");
  });

  test("needs an invitation unless it is open", async () => {
    expect((await server.stranger.refusal(SIGN_UP, account("a@example.org"))).message).toContain(
      "by invitation",
    );
  });

  test("a link lets in one of two who race for it, and leaves no account for the other", async () => {
    const { secret } = await invitationFrom(administrator, "VIEWER");
    const emails = ["first@example.org", "second@example.org"];
    const answers = await Promise.all(
      emails.map((email) => clientOf(server.url).send(SIGN_UP, account(email, secret))),
    );
    expect(answers.filter(({ data }) => data).map(({ data }) => data.signUp.administrator)).toEqual(
      [false],
    );
    expect(
      await sql(server.databaseUrl, 'SELECT 1 FROM "User" WHERE email = ANY($1)', [emails]),
    ).toHaveLength(1);
  });

  test("a mistake names its field and leaves the link unused", async () => {
    const { secret } = await invitationFrom(administrator, "EDITOR");
    const fieldOf = async (variables) => (await server.stranger.refusal(SIGN_UP, variables)).field;
    expect(await fieldOf(account(administrator.email.toUpperCase(), secret))).toBe("email");
    expect(await fieldOf(account("no address", secret))).toBe("email");
    expect(
      await fieldOf({ input: { ...account("b@example.org", secret).input, password: "short" } }),
    ).toBe("password");
    expect(
      await server.stranger.request(
        `{ invitation(secret: "${secret}") { role team { name members { role } } } }`,
      ),
    ).toEqual({
      invitation: { role: "EDITOR", team: { name: "Administrator", members: [] } },
    });
  });

  test("a revoked or expired link is dead", async () => {
    const [revoked, expired] = [
      await invitationFrom(administrator, "VIEWER"),
      await invitationFrom(administrator, "VIEWER"),
    ];
    await administrator.request(`mutation { revokeInvitation(id: "${revoked.id}") }`);
    await sql(
      server.databaseUrl,
      `UPDATE "Invitation" SET "expiresAt" = now() - interval '1 minute' WHERE id = $1`,
      [expired.id],
    );
    for (const { secret } of [revoked, expired])
      await expect(signUp(server, "Late", secret)).rejects.toThrow("This link was used");
  });
});

describe("sessions and tokens", () => {
  test("signing in sets a cookie that scripts and other sites can't use, and signing out ends it", async () => {
    const client = clientOf(server.url);
    const variables = { email: administrator.email, password: PASSWORD };
    const response = await client.fetch("/graphql", {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify({ query: SIGN_IN, variables }),
    });
    expect(response.headers.get("set-cookie")).toMatch(/HttpOnly; SameSite=Lax/);
    const copy = clientOf(server.url, client.headers);
    expect(await whoIs(copy)).toBe("Administrator");
    await client.request("mutation { signOut }");
    expect(await whoIs(copy)).toBeUndefined();
  });

  test("a wrong password and an unknown address get the same answer", async () => {
    const refusal = await server.stranger.refusal(SIGN_IN, {
      email: administrator.email,
      password: "not the password",
    });
    expect(refusal.code).toBe("UNAUTHENTICATED");
    expect(
      await server.stranger.refusal(SIGN_IN, { email: "nobody@example.org", password: PASSWORD }),
    ).toEqual(refusal);
  });

  test("a token acts as its user until revoked, can't make another, and isn't stored", async () => {
    const { client, token, secret } = await tokenFor(administrator);
    expect(await whoIs(client)).toBe("Administrator");
    expect(
      (await client.refusal('mutation { createApiToken(name: "more") { secret } }')).code,
    ).toBe("FORBIDDEN");
    const rows = JSON.stringify(await sql(server.databaseUrl, 'SELECT * FROM "ApiToken"'));
    expect(rows).toContain("R script");
    expect(rows).not.toContain(secret.slice(-20));
    await administrator.request(`mutation { revokeApiToken(id: "${token.id}") }`);
    expect(await client.send("{ me { name } }")).toMatchObject({ status: 401 });
  });

  test("a new password ends the other sessions", async () => {
    const member = await addMember(administrator, "Member", "VIEWER");
    const elsewhere = clientOf(server.url);
    await elsewhere.request(SIGN_IN, { email: member.email, password: PASSWORD });
    const change = (current) =>
      `mutation { changePassword(currentPassword: "${current}", newPassword: "another password") }`;
    expect((await member.refusal(change("a wrong guess"))).field).toBe("currentPassword");
    await member.request(change(PASSWORD));
    expect([await whoIs(member), await whoIs(elsewhere)]).toEqual(["Member", undefined]);
  });

  test("cenario reset-password locks out the old password, sessions and tokens", async () => {
    const member = await addMember(administrator, "Forgetful", "VIEWER");
    const { client } = await tokenFor(member);
    const env = { DATABASE_URL: server.databaseUrl };
    const [, password] = /is (\w+)\n/.exec(
      (await cenario(["reset-password", member.email], env)).stdout,
    );
    expect(await whoIs(member)).toBeUndefined();
    expect((await client.send("{ me { name } }")).status).toBe(401);
    expect((await member.refusal(SIGN_IN, { email: member.email, password: PASSWORD })).code).toBe(
      "UNAUTHENTICATED",
    );
    await member.request(SIGN_IN, { email: member.email, password });
    expect(await whoIs(member)).toBe("Forgetful");
    expect(await cenario(["reset-password", "nobody@example.org"], env)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("No account has"),
    });
  });
});

test("a team keeps an owner, and whoever is removed loses access at once", async () => {
  const member = await addMember(administrator, "Member", "EDITOR");
  const team = `teamId: "${administrator.teamId}"`;
  expect((await administrator.refusal(`mutation { leaveTeam(${team}) }`)).message).toContain(
    "needs an owner",
  );
  await administrator.request(
    `mutation { setRole(${team}, userId: "${member.userId}", role: VIEWER) { id } }`,
  );
  expect(await member.request("{ teams { myRole } }")).toEqual({ teams: [{ myRole: "VIEWER" }] });
  await administrator.request(
    `mutation { removeMember(${team}, userId: "${member.userId}") { id } }`,
  );
  expect(await member.request("{ teams { myRole } }")).toEqual({ teams: [] });
});
