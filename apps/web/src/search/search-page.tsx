import type { ReactNode } from "react";
import { getFormat, getLocale, getMessages } from "#i18n/server.ts";
import { FindPublications } from "#publishing/find-publications.ts";
import { PublicationTable } from "#publishing/publication-table.tsx";
import { firstValue } from "#site/first-value.ts";
import type { RouteProps, SearchParams } from "#site/route-props.ts";
import { titled } from "#site/titled.ts";
import { Link } from "#ui/link.tsx";
import { LinkTabs } from "#ui/link-tabs.tsx";
import { EmptyState } from "#ui/notice.tsx";
import { Page, PageHeader, Row, Section } from "#ui/page.tsx";
import { Pager } from "#ui/pager.tsx";
import { FindItems } from "#workspace/find-items.ts";
import { withParams, type ItemKind } from "#workspace/href-of.ts";
import { MixedItemTable } from "#workspace/item-table.tsx";
import { queryPage } from "#workspace/list-view.ts";
import { messages as kitMessages } from "#workspace/messages.ts";
import { SearchBox } from "#workspace/search-box.tsx";
import { getSession } from "#workspace/session.ts";
import { messages } from "./messages.ts";

const KINDS: ItemKind[] = [
  "COMPARISON",
  "SCENARIO",
  "DATASET",
  "MODEL",
  "PARAMETER_SET",
  "PROJECTION",
  "REGION",
];
const PAGES_AMONG_ITEMS = 5;
const path = "/search";

export const generateMetadata = titled(messages, (t) => t.search);

async function Results(props: { search: string; params: SearchParams }): Promise<ReactNode> {
  const { search, params } = props;
  const [t, kit] = await Promise.all([getMessages(messages), getMessages(kitMessages)]);
  const format = await getFormat();
  const only = [...KINDS, "PAGE" as const].find((each) => each === firstValue(params, "kind"));
  const hrefFor = (kind?: string): string => withParams(path, { search, kind });
  const tabs = [
    { kind: undefined, label: t.everything },
    { kind: "PAGE", label: t.pages },
    ...KINDS.map((kind) => ({ kind, label: kit.kinds[kind] })),
  ].map(({ kind, label }) => ({ href: hrefFor(kind), label, current: kind === only }));

  // One cursor serves the address: the pages' under their own tab, and otherwise the items'.
  const showsPages = only === "PAGE" || (!only && !firstValue(params, "after"));
  const pageVariables = {
    search,
    locale: await getLocale(),
    ...(!only && { first: PAGES_AMONG_ITEMS }),
  };
  const pages = showsPages
    ? (await queryPage(FindPublications, pageVariables, { path, params })).publications
    : undefined;
  const items =
    only === "PAGE"
      ? undefined
      : (await queryPage(FindItems, { search, kinds: only && [only] }, { path, params })).items;
  const pageInfo = (items ?? pages)?.pageInfo;
  return (
    <>
      <LinkTabs label={kit.kindHeading} links={tabs} />
      {!pages?.nodes.length && !items?.nodes.length && (
        <EmptyState title={kit.noMatch}>{t.noMatchHelp}</EmptyState>
      )}
      {pages && pages.nodes.length > 0 && (
        <Section title={t.pages} lead={t.found(format.number(pages.totalCount))}>
          <PublicationTable rows={pages.nodes} />
          {!only && pages.pageInfo.hasNextPage && <Link href={hrefFor("PAGE")}>{t.allPages}</Link>}
        </Section>
      )}
      {items && items.nodes.length > 0 && (
        <Section title={t.items} lead={t.found(format.number(items.totalCount))}>
          <MixedItemTable label={t.items} items={items.nodes} />
        </Section>
      )}
      {pageInfo && <Pager path={path} params={params} name="after" pageInfo={pageInfo} />}
    </>
  );
}

export async function SearchPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const params = await searchParams;
  const search = firstValue(params, "search")?.trim();
  const [t, session] = await Promise.all([getMessages(messages), getSession()]);
  return (
    <Page>
      <PageHeader title={t.search} lead={session ? t.memberLead : t.strangerLead} />
      <Row>
        <SearchBox path={path} search={search} autoFocus={!search} />
      </Row>
      {search && <Results search={search} params={params} />}
    </Page>
  );
}
