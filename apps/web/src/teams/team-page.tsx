import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { graphql, type ResultOf } from "#graphql/graphql.ts";
import { query } from "#graphql/server.ts";
import { getMessages } from "#i18n/server.ts";
import type { RouteProps } from "#site/route-props.ts";
import { titled } from "#site/titled.ts";
import { Link } from "#ui/link.tsx";
import { Badge } from "#ui/notice.tsx";
import { Page, PageHeader, Section } from "#ui/page.tsx";
import { Table } from "#ui/table.tsx";
import { teamHref } from "#workspace/href-of.ts";
import { Moment } from "#workspace/moment.tsx";
import { requireSession } from "#workspace/session.ts";
import { InviteButton, RevokeInvitationButton } from "./invitation-forms.tsx";
import { RemoveMemberButton, RoleButton } from "./member-forms.tsx";
import { messages } from "./messages.ts";
import { LeaveTeamButton, RenameTeamButton } from "./team-forms.tsx";
import styles from "./teams.module.css";

const TeamMembers = graphql(`
  query TeamMembers($id: ID!) {
    team(id: $id) {
      id
      name
      myRole
      members {
        role
        user {
          id
          name
          email
        }
      }
      invitations {
        id
        role
        expiresAt
      }
    }
  }
`);

type Team = NonNullable<ResultOf<typeof TeamMembers>["team"]>;

export const generateMetadata = titled(messages, (t) => t.members);

const hasOneOwner = ({ members }: Team): boolean =>
  members.filter(({ role }) => role === "OWNER").length === 1;

async function Members({ team, myId }: { team: Team; myId: string }): Promise<ReactNode> {
  const t = await getMessages(messages);
  return (
    <Table label={t.members}>
      <thead>
        <tr>
          <th scope="col">{t.member}</th>
          <th scope="col" colSpan={2}>
            {t.role}
          </th>
        </tr>
      </thead>
      <tbody>
        {team.members.map(({ role, user }) => (
          <tr key={user.id}>
            <th scope="row" className={styles.member}>
              {user.name} {user.id === myId && <Badge>{t.you}</Badge>}
              <small>{user.email}</small>
            </th>
            <td>{t.roles[role]}</td>
            <td>
              {team.myRole === "OWNER" && !(role === "OWNER" && hasOneOwner(team)) && (
                <div className={styles.buttons}>
                  <RoleButton key={role} teamId={team.id} user={user} role={role} />
                  {user.id !== myId && <RemoveMemberButton teamId={team.id} user={user} />}
                </div>
              )}
            </td>
          </tr>
        ))}
      </tbody>
    </Table>
  );
}

async function Invitations({ invitations }: Pick<Team, "invitations">): Promise<ReactNode> {
  const t = await getMessages(messages);
  return (
    <Section title={t.invitations} lead={t.invitationsLead}>
      <Table label={t.invitations}>
        <thead>
          <tr>
            <th scope="col">{t.role}</th>
            <th scope="col" colSpan={2}>
              {t.expires}
            </th>
          </tr>
        </thead>
        <tbody>
          {invitations.map(({ id, role, expiresAt }) => (
            <tr key={id}>
              <th scope="row">{t.roles[role]}</th>
              <td>
                <Moment at={expiresAt} withTime />
              </td>
              <td>
                <div className={styles.buttons}>
                  <RevokeInvitationButton id={id} />
                </div>
              </td>
            </tr>
          ))}
        </tbody>
      </Table>
    </Section>
  );
}

export async function TeamPage({ params }: RouteProps<"id">): Promise<ReactNode> {
  const { id } = await params;
  const { account } = await requireSession(teamHref({ id }));
  const team = (await query(TeamMembers, { id })).team ?? notFound();
  const t = await getMessages(messages);
  const isOwner = team.myRole === "OWNER";
  const named = { teamId: id, name: team.name };
  return (
    <Page>
      <PageHeader
        eyebrow={<Link href="/teams">{t.teams}</Link>}
        title={team.name}
        actions={
          <>
            {isOwner && <InviteButton teamId={id} />}
            {isOwner && <RenameTeamButton {...named} />}
            <LeaveTeamButton {...named} isOnlyOwner={isOwner && hasOneOwner(team)} />
          </>
        }
      />
      <Section title={t.members} lead={isOwner ? t.membersLead : t.ownersManage}>
        <Members team={team} myId={account.id} />
      </Section>
      {team.invitations.length > 0 && <Invitations invitations={team.invitations} />}
    </Page>
  );
}
