import { randomUUID } from "node:crypto";

export const PASSWORD = "a long test password";

/** A GraphQL client that keeps its session cookie, as a browser would. */
export function clientOf(url, fixedHeaders = {}) {
  const headers = { ...fixedHeaders };

  async function get(path, init = {}) {
    const response = await fetch(url + path, { ...init, headers: { ...headers, ...init.headers } });
    const session = response.headers
      .getSetCookie()
      .findLast((each) => each.includes("session_token"));
    if (session) headers.cookie = session.split(";")[0];
    return response;
  }

  async function send(query, variables = {}) {
    const response = await get("/graphql", {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify({ query, variables }),
    });
    return { status: response.status, ...(await response.json()) };
  }

  /** The data of a request that must succeed. */
  async function request(query, variables = {}) {
    const { data, errors } = await send(query, variables);
    if (errors) throw new Error(`${errors[0].message}\n${query}`);
    return data;
  }

  /** The message and extensions of a request that must fail. */
  async function refusal(query, variables = {}) {
    const { data, errors } = await send(query, variables);
    if (!errors) throw new Error(`Not refused: ${JSON.stringify(data)}`);
    return { message: errors[0].message, ...errors[0].extensions };
  }

  return { url, headers, fetch: get, send, request, refusal };
}

export const SIGN_UP =
  "mutation ($input: SignUpInput!) { signUp(input: $input) { id administrator } }";

/** A signed-in client, with the team that it owns or was invited to. */
export async function signUp(server, name, invitation = undefined) {
  const client = clientOf(server.url);
  const email = `${randomUUID()}@example.org`;
  const { signUp } = await client.request(SIGN_UP, {
    input: { name, email, password: PASSWORD, invitation },
  });
  const { teams } = await client.request("{ teams { id } }");
  return { ...client, email, userId: signUp.id, teamId: teams[0].id };
}

export async function invitationFrom(owner, role) {
  const { createInvitation } = await owner.request(
    "mutation ($teamId: ID!, $role: Role!) { createInvitation(teamId: $teamId, role: $role) { url invitation { id } } }",
    { teamId: owner.teamId, role },
  );
  return { id: createInvitation.invitation.id, secret: createInvitation.url.split("/").at(-1) };
}

export async function addMember(owner, name, role) {
  return signUp(owner, name, (await invitationFrom(owner, role)).secret);
}

export async function signUpAdministrator(server) {
  const [, secret] = await server.printed(/\/join\/(\S+)\n/);
  return signUp(server, "Administrator", secret);
}
