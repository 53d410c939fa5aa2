import type { Metadata } from "next";
import type { ReactNode } from "react";
import { getMessages } from "#i18n/server.ts";
import { firstValue } from "#site/first-value.ts";
import type { RouteProps } from "#site/route-props.ts";
import { ButtonLink } from "#ui/button.tsx";
import { EmptyState } from "#ui/notice.tsx";
import { Page, PageHeader, Row } from "#ui/page.tsx";
import { Pager } from "#ui/pager.tsx";
import { queryPage } from "#workspace/list-view.ts";
import { NoMatch } from "#workspace/no-match.tsx";
import { SearchBox } from "#workspace/search-box.tsx";
import { requireTeam } from "#workspace/session.ts";
import { FindFits } from "./find-fits.ts";
import { FitTable } from "./fit-table.tsx";
import { messages } from "./messages.ts";

const path = "/fits";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getMessages(messages)).fits };
}

export async function FitsPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const [t, team, params] = await Promise.all([
    getMessages(messages),
    requireTeam(path),
    searchParams,
  ]);
  const search = firstValue(params, "search");
  const { fits } = await queryPage(FindFits, { teamId: team.id, search }, { path, params });
  const create = team.canEdit && (
    <ButtonLink variant="primary" href="/fits/new">
      {t.newFit}
    </ButtonLink>
  );
  const nothing = search ? (
    <NoMatch search={search} />
  ) : (
    <EmptyState title={t.none}>{t.noneHelp}</EmptyState>
  );
  return (
    <Page>
      <PageHeader title={t.fits} lead={t.lead} actions={create} />
      <Row>
        <SearchBox path={path} search={search} />
      </Row>
      {fits.nodes.length === 0 ? nothing : <FitTable fits={fits.nodes} />}
      <Pager path={path} params={params} name="after" pageInfo={fits.pageInfo} />
    </Page>
  );
}
