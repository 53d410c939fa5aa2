import type { ReactNode } from "react";
import { hasErrorCode } from "#graphql/errors.ts";
import { graphql } from "#graphql/graphql.ts";
import { tryQuery } from "#graphql/server.ts";
import { getMessages } from "#i18n/server.ts";
import type { RouteProps } from "#site/route-props.ts";
import { titled } from "#site/titled.ts";
import { messages as teamMessages } from "#teams/messages.ts";
import { ButtonLink } from "#ui/button.tsx";
import { Link } from "#ui/link.tsx";
import { Notice } from "#ui/notice.tsx";
import { signInHref } from "#workspace/href-of.ts";
import { getSession } from "#workspace/session.ts";
import { AcceptForm } from "./accept-form.tsx";
import { EntryFrame } from "./entry-frame.tsx";
import { messages } from "./messages.ts";
import { SignUpForm } from "./sign-up-form.tsx";

const Invitation = graphql(`
  query Invitation($secret: String!) {
    invitation(secret: $secret) {
      role
      team {
        name
        myRole
      }
    }
  }
`);

export const generateMetadata = titled(messages, (t) => t.invitation);

export async function JoinPage({ params }: RouteProps<"secret">): Promise<ReactNode> {
  const { secret } = await params;
  const { data, error } = await tryQuery(Invitation, { secret });
  if (error && !hasErrorCode(error, "BAD_USER_INPUT")) throw error;
  const [session, t] = await Promise.all([getSession(), getMessages(messages)]);
  if (!data?.invitation) {
    return (
      <EntryFrame title={t.spent} lead={t.spentHelp}>
        <p>
          <ButtonLink href="/workspace">{session ? t.toWorkspace : t.signIn}</ButtonLink>
        </p>
      </EntryFrame>
    );
  }

  const { role, team } = data.invitation;
  const { roles, powers } = await getMessages(teamMessages);
  const heading = team
    ? { title: t.join(team.name), lead: `${t.invitedAs(roles[role])} ${powers[role]}` }
    : { title: t.setUp, lead: t.setUpLead };
  if (session) {
    return (
      <EntryFrame {...heading}>
        {team?.myRole ? (
          <Notice>{t.alreadyIn}</Notice>
        ) : (
          <AcceptForm secret={secret} email={session.account.email} />
        )}
      </EntryFrame>
    );
  }
  return (
    <EntryFrame {...heading}>
      <SignUpForm next="/workspace" invitation={secret} />
      <p className="muted">
        {t.haveAccount} <Link href={signInHref(`/join/${secret}`)}>{t.signInToAccept}</Link>
      </p>
    </EntryFrame>
  );
}
