import type { ReactNode } from "react";
import { FindFits } from "#fits/find-fits.ts";
import { FitTable } from "#fits/fit-table.tsx";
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
const FEW_BESIDE_ITEMS = 5;
const path = "/search";

export const generateMetadata = titled(messages, (t) => t.search);

async function Results(props: { search: string; params: SearchParams }): Promise<ReactNode> {
  const { search, params } = props;
  const [t, kit] = await Promise.all([getMessages(messages), getMessages(kitMessages)]);
  const format = await getFormat();
  const isMember = Boolean(await getSession());
  const only = [...KINDS, "PAGE" as const, "FIT" as const].find(
    (each) => each === firstValue(params, "kind"),
  );
  const hrefFor = (kind?: string): string => withParams(path, { search, kind });
  const tabs = [
    { kind: undefined, label: t.everything },
    { kind: "PAGE", label: t.pages },
    ...KINDS.map((kind) => ({ kind, label: kit.kinds[kind] })),
    ...(isMember ? [{ kind: "FIT", label: t.fits }] : []),
  ].map(({ kind, label }) => ({ href: hrefFor(kind), label, current: kind === only }));

  // One cursor serves the address: the pages' or the fits' under their tabs, else the items'.
  const shows = (kind: "PAGE" | "FIT"): boolean =>
    only === kind || (!only && !firstValue(params, "after"));
  const variables = { search, ...(!only && { first: FEW_BESIDE_ITEMS }) };
  const address = { path, params };
  const pages = shows("PAGE")
    ? (await queryPage(FindPublications, { ...variables, locale: await getLocale() }, address))
        .publications
    : undefined;
  const fits =
    isMember && shows("FIT") ? (await queryPage(FindFits, variables, address)).fits : undefined;
  const items =
    only === "PAGE" || only === "FIT"
      ? undefined
      : (await queryPage(FindItems, { search, kinds: only && [only] }, address)).items;
  const pageInfo = (items ?? pages ?? fits)?.pageInfo;
  return (
    <>
      <LinkTabs label={kit.kindHeading} links={tabs} />
      {!pages?.nodes.length && !fits?.nodes.length && !items?.nodes.length && (
        <EmptyState title={kit.noMatch}>{t.noMatchHelp}</EmptyState>
      )}
      {pages && pages.nodes.length > 0 && (
        <Section title={t.pages} lead={t.found(format.number(pages.totalCount))}>
          <PublicationTable rows={pages.nodes} />
          {!only && pages.pageInfo.hasNextPage && <Link href={hrefFor("PAGE")}>{t.allPages}</Link>}
        </Section>
      )}
      {fits && fits.nodes.length > 0 && (
        <Section title={t.fits} lead={t.found(format.number(fits.totalCount))}>
          <FitTable fits={fits.nodes} />
          {!only && fits.pageInfo.hasNextPage && <Link href={hrefFor("FIT")}>{t.allFits}</Link>}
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
