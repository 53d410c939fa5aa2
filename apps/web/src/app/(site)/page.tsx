import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { hasErrorCode } from "#graphql/errors.ts";
import { graphql } from "#graphql/graphql.ts";
import { query } from "#graphql/server.ts";
import { ComparisonRow, ComparisonTable } from "#home/comparisons.tsx";
import styles from "#home/home.module.css";
import { messages } from "#home/messages.ts";
import { PublicationCard, PublicationCards } from "#home/publications.tsx";
import { getLocale, getMessages } from "#i18n/server.ts";
import { firstValue } from "#site/first-value.ts";
import type { RouteProps } from "#site/route-props.ts";
import { Button, ButtonLink } from "#ui/button.tsx";
import { TextField } from "#ui/field.tsx";
import { EmptyState } from "#ui/notice.tsx";
import { Page, PageHeader, Section } from "#ui/page.tsx";
import { Pager } from "#ui/pager.tsx";

const Home = graphql(
  `
    query Home($search: String, $pages: String, $live: String, $locale: String) {
      studies: publications(first: 20, builtIn: true, search: $search) {
        nodes {
          ...PublicationCard
        }
      }
      publications(first: 9, after: $pages, search: $search, builtIn: false) {
        nodes {
          ...PublicationCard
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
      comparisons(first: 20, after: $live, search: $search) {
        nodes {
          ...ComparisonRow
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  `,
  [PublicationCard, ComparisonRow],
);

export default async function HomePage({ searchParams }: RouteProps): Promise<ReactNode> {
  const t = await getMessages(messages);
  const params = await searchParams;
  const [search, pages, live] = ["search", "pages", "live"].map((name) => firstValue(params, name));
  const variables = { search, pages, live, locale: await getLocale() };
  const { studies, publications, comparisons } = await query(Home, variables).catch((error) => {
    if ((search ?? pages ?? live) && hasErrorCode(error, "BAD_USER_INPUT")) redirect("/");
    throw error;
  });
  const empty = (title: string, help: string): ReactNode =>
    search ? <EmptyState title={t.noMatch} /> : <EmptyState title={title}>{help}</EmptyState>;
  const searchForm = (
    <form role="search" action="/" className={`${styles.search} screen-only`}>
      <TextField type="search" name="search" label={t.searchLabel} defaultValue={search} />
      <Button type="submit">{t.search}</Button>
    </form>
  );

  return (
    <Page>
      <PageHeader
        title={t.title}
        lead={t.lead}
        actions={
          <ButtonLink variant="primary" href="/workspace">
            {t.start}
          </ButtonLink>
        }
      />
      {studies.nodes.length > 0 && (
        <Section title={t.studies} lead={t.studiesLead}>
          <PublicationCards publications={studies.nodes.toReversed()} />
        </Section>
      )}
      <Section title={t.publications} lead={t.publicationsLead} actions={searchForm}>
        {publications.nodes.length > 0 ? (
          <PublicationCards publications={publications.nodes} />
        ) : (
          empty(t.noPublications, t.noPublicationsHelp)
        )}
        <Pager path="/" params={params} name="pages" pageInfo={publications.pageInfo} />
      </Section>
      <Section title={t.comparisons} lead={t.comparisonsLead}>
        {comparisons.nodes.length > 0 ? (
          <ComparisonTable comparisons={comparisons.nodes} />
        ) : (
          empty(t.noComparisons, t.noComparisonsHelp)
        )}
        <Pager path="/" params={params} name="live" pageInfo={comparisons.pageInfo} />
      </Section>
    </Page>
  );
}
