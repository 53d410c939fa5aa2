import type { Metadata } from "next";
import type { ReactNode } from "react";
import { graphql } from "#graphql/graphql.ts";
import { query } from "#graphql/server.ts";
import { getMessages } from "#i18n/server.ts";
import { JobBadge } from "#jobs/job-badge.tsx";
import { firstValue } from "#site/first-value.ts";
import type { RouteProps } from "#site/route-props.ts";
import { ButtonLink } from "#ui/button.tsx";
import { Link } from "#ui/link.tsx";
import { EmptyState } from "#ui/notice.tsx";
import { Page, PageHeader } from "#ui/page.tsx";
import { Pager } from "#ui/pager.tsx";
import { Table } from "#ui/table.tsx";
import { hrefOf } from "#workspace/href-of.ts";
import { Moment } from "#workspace/moment.tsx";
import { requireTeam } from "#workspace/session.ts";
import listStyles from "#workspace/workspace.module.css";
import { messages } from "./messages.ts";

const Fits = graphql(`
  query Fits($teamId: ID!, $after: String) {
    fits(teamId: $teamId, after: $after) {
      nodes {
        id
        name
        way
        datasets {
          name
        }
        job {
          state
          createdAt
          authorName
        }
      }
      pageInfo {
        hasNextPage
        endCursor
      }
    }
  }
`);

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getMessages(messages)).fits };
}

export async function FitsPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const [t, team, params] = await Promise.all([
    getMessages(messages),
    requireTeam("/fits"),
    searchParams,
  ]);
  const { fits } = await query(Fits, { teamId: team.id, after: firstValue(params, "after") });
  const create = team.canEdit && (
    <ButtonLink variant="primary" href="/fits/new">
      {t.newFit}
    </ButtonLink>
  );
  return (
    <Page>
      <PageHeader title={t.fits} lead={t.lead} actions={create} />
      {fits.nodes.length === 0 ? (
        <EmptyState title={t.none}>{t.noneHelp}</EmptyState>
      ) : (
        <Table label={t.fits}>
          <thead>
            <tr>
              {[t.name, t.way, t.state].map((head) => (
                <th key={head} scope="col">
                  {head}
                </th>
              ))}
              <th scope="col" className={listStyles.wideOnly}>
                {t.asked}
              </th>
            </tr>
          </thead>
          <tbody>
            {fits.nodes.map(({ id, name, way, datasets, job }) => (
              <tr key={id}>
                <th scope="row" className={listStyles.itemName}>
                  <Link href={hrefOf({ kind: "FIT", id })}>{name}</Link>
                  {datasets.length === 1 && <small>{datasets[0]?.name}</small>}
                </th>
                <td>{t.ways[way]}</td>
                <td>
                  <JobBadge state={job.state} />
                </td>
                <td className={listStyles.wideOnly}>
                  <Moment at={job.createdAt} withTime />
                  <small>{job.authorName}</small>
                </td>
              </tr>
            ))}
          </tbody>
        </Table>
      )}
      <Pager path="/fits" params={params} name="after" pageInfo={fits.pageInfo} />
    </Page>
  );
}
