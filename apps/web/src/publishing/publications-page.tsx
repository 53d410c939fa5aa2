import type { ReactNode } from "react";
import { getLocale, getMessages } from "#i18n/server.ts";
import { firstValue } from "#site/first-value.ts";
import type { RouteProps } from "#site/route-props.ts";
import { titled } from "#site/titled.ts";
import { ButtonLink } from "#ui/button.tsx";
import { EmptyState } from "#ui/notice.tsx";
import { Page, PageHeader, Row, Stack } from "#ui/page.tsx";
import { Pager } from "#ui/pager.tsx";
import { queryPage } from "#workspace/list-view.ts";
import { SearchBox } from "#workspace/search-box.tsx";
import { requireTeam } from "#workspace/session.ts";
import { FindPublications } from "./find-publications.ts";
import { messages } from "./messages.ts";
import { PublicationTable } from "./publication-table.tsx";

export const generateMetadata = titled(messages, (t) => t.pages);

export async function PublicationsPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const address = { path: "/publications", params: await searchParams };
  const team = await requireTeam(address.path);
  const search = firstValue(address.params, "search");
  const variables = { teamId: team.id, search, locale: await getLocale() };
  const { publications } = await queryPage(FindPublications, variables, address);
  const t = await getMessages(messages);
  const empty = search ? (
    <EmptyState title={t.noMatch} />
  ) : (
    <EmptyState title={t.none} action={<ButtonLink href="/comparisons">{t.choose}</ButtonLink>}>
      {t.noneHelp}
    </EmptyState>
  );
  return (
    <Page>
      <PageHeader title={t.pages} lead={t.pagesLead} />
      <Stack>
        <Row>
          <SearchBox path={address.path} search={search} />
        </Row>
        {publications.nodes.length > 0 ? <PublicationTable rows={publications.nodes} /> : empty}
        <Pager {...address} name="after" pageInfo={publications.pageInfo} />
      </Stack>
    </Page>
  );
}
