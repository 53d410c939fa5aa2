import type { ReactNode } from "react";
import { getMessages } from "#i18n/server.ts";
import { firstValue } from "#site/first-value.ts";
import type { RouteProps } from "#site/route-props.ts";
import { titled } from "#site/titled.ts";
import { Link } from "#ui/link.tsx";
import { Badge, EmptyState, Notice } from "#ui/notice.tsx";
import { Page, PageHeader, Section } from "#ui/page.tsx";
import { Table } from "#ui/table.tsx";
import { teamHref } from "#workspace/href-of.ts";
import { requireSession } from "#workspace/session.ts";
import { messages } from "./messages.ts";
import { NewTeamForm } from "./team-forms.tsx";

export const generateMetadata = titled(messages, (t) => t.teams);

export async function TeamsPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const { teams, team: current } = await requireSession("/teams");
  const t = await getMessages(messages);
  const wasTurnedBack = firstValue(await searchParams, "needs") === "editor";
  return (
    <Page width="narrow">
      <PageHeader title={t.teams} lead={t.teamsLead} />
      {wasTurnedBack && current?.canEdit === false && (
        <Notice tone="warning">{t.needsEditor(current.name)}</Notice>
      )}
      {current ? (
        <Table label={t.teams}>
          <thead>
            <tr>
              <th scope="col">{t.team}</th>
              <th scope="col">{t.yourRole}</th>
            </tr>
          </thead>
          <tbody>
            {teams.map((team) => (
              <tr key={team.id}>
                <th scope="row">
                  <Link href={teamHref(team)}>{team.name}</Link>{" "}
                  {team === current && <Badge tone="info">{t.current}</Badge>}
                </th>
                <td>{team.myRole && t.roles[team.myRole]}</td>
              </tr>
            ))}
          </tbody>
        </Table>
      ) : (
        <EmptyState title={t.noTeams}>{t.noTeamsHelp}</EmptyState>
      )}
      <Section title={t.newTeam}>
        <NewTeamForm />
      </Section>
    </Page>
  );
}
