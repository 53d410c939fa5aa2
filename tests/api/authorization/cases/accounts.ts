import { randomUUID } from "node:crypto";
import { addMember, clientOf, invitationFrom, PASSWORD, signUp } from "../../../support/client.ts";
import { EVERYONE, MEMBERS, OWNERS, SIGNED_IN } from "../actors.ts";

/** For what would change who the shared actor is: the same role, in a client of its own. */
async function understudy(scene) {
  const { actor, owner, server } = scene;
  const { teams } = await actor.request("{ teams { id myRole } }");
  const role = teams.find(({ id }) => id === owner.teamId)?.myRole;
  if (role) scene.actor = await addMember(owner, "Understudy", role);
  else if (actor.userId) scene.actor = await signUp(server, "Understudy");
  else scene.actor = clientOf(server.url);
}

const byUnderstudy = (allowed, operation) => ({
  allowed,
  operation: async (scene) => {
    await understudy(scene);
    return operation(scene);
  },
});

export const cases = {
  me: { allowed: OWNERS, shows: "Owner", operation: () => "{ me { name } }" },
  installation: { allowed: EVERYONE, operation: () => "{ installation { openSignUp } }" },
  signUp: byUnderstudy(
    EVERYONE,
    () =>
      `mutation { signUp(input: { name: "New", email: "${randomUUID()}@example.org", password: "${PASSWORD}" }) { id } }`,
  ),
  signIn: byUnderstudy(
    EVERYONE,
    ({ owner }) => `mutation { signIn(email: "${owner.email}", password: "${PASSWORD}") { id } }`,
  ),
  signOut: byUnderstudy(EVERYONE, () => "mutation { signOut }"),
  changePassword: byUnderstudy(
    SIGNED_IN,
    () =>
      `mutation { changePassword(currentPassword: "${PASSWORD}", newPassword: "${PASSWORD}!") }`,
  ),
  createApiToken: {
    allowed: SIGNED_IN,
    operation: () => 'mutation { createApiToken(name: "a") { secret } }',
  },
  revokeApiToken: {
    allowed: OWNERS,
    async operation({ owner }) {
      const { createApiToken } = await owner.request(
        'mutation { createApiToken(name: "a") { token { id } } }',
      );
      return `mutation { revokeApiToken(id: "${createApiToken.token.id}") }`;
    },
  },

  teams: { allowed: MEMBERS, shows: '"Owner"', operation: () => "{ teams { name } }" },
  team: {
    allowed: MEMBERS,
    shows: "@example.org",
    operation: ({ teamId }) => `{ team(id: "${teamId}") { members { user { email } } } }`,
  },
  createTeam: {
    allowed: SIGNED_IN,
    operation: () => 'mutation { createTeam(name: "Another") { id } }',
  },
  renameTeam: {
    allowed: OWNERS,
    operation: ({ teamId }) => `mutation { renameTeam(teamId: "${teamId}", name: "Owner") { id } }`,
  },
  setRole: {
    allowed: OWNERS,
    operation: ({ teamId, owner }) =>
      `mutation { setRole(teamId: "${teamId}", userId: "${owner.userId}", role: OWNER) { id } }`,
  },
  removeMember: {
    allowed: OWNERS,
    operation: async ({ teamId, owner }) =>
      `mutation { removeMember(teamId: "${teamId}", userId: "${(await addMember(owner, "Leaver", "VIEWER")).userId}") { id } }`,
  },
  leaveTeam: byUnderstudy(MEMBERS, ({ teamId }) => `mutation { leaveTeam(teamId: "${teamId}") }`),

  invitation: {
    allowed: EVERYONE,
    shows: "VIEWER",
    operation: async ({ owner }) =>
      `{ invitation(secret: "${(await invitationFrom(owner, "VIEWER")).secret}") { role } }`,
  },
  createInvitation: {
    allowed: OWNERS,
    operation: ({ teamId }) =>
      `mutation { createInvitation(teamId: "${teamId}", role: OWNER) { url } }`,
  },
  revokeInvitation: {
    allowed: OWNERS,
    operation: async ({ owner }) =>
      `mutation { revokeInvitation(id: "${(await invitationFrom(owner, "VIEWER")).id}") }`,
  },
  acceptInvitation: {
    allowed: SIGNED_IN,
    async operation({ server }) {
      const { secret } = await invitationFrom(await signUp(server, "Host"), "VIEWER");
      return `mutation { acceptInvitation(secret: "${secret}") { id } }`;
    },
  },
};
