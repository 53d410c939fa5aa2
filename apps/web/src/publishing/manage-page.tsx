import { notFound, redirect } from "next/navigation";
import type { ReactNode } from "react";
import { graphql, type ResultOf } from "#graphql/graphql.ts";
import { query } from "#graphql/server.ts";
import { getLocale, getMessages } from "#i18n/server.ts";
import { getPublicOrigin } from "#site/origin.ts";
import type { RouteProps } from "#site/route-props.ts";
import { titled } from "#site/titled.ts";
import { ButtonLink } from "#ui/button.tsx";
import { Link } from "#ui/link.tsx";
import { Notice } from "#ui/notice.tsx";
import { Columns, Page, PageHeader, Row, Section } from "#ui/page.tsx";
import { Snippet } from "#ui/snippet.tsx";
import { Table } from "#ui/table.tsx";
import { hrefOf } from "#workspace/href-of.ts";
import { Moment } from "#workspace/moment.tsx";
import { requireSession } from "#workspace/session.ts";
import { ListingForm, ReinstateForm, WithdrawButton } from "./manage-forms.tsx";
import { messages } from "./messages.ts";
import { Standing } from "./publication-table.tsx";
import { manageHref, PublicationRow } from "./publication.ts";

const ToManage = graphql(
  `
    query ToManage($slug: String!, $locale: String) {
      publication(slug: $slug) {
        ...PublicationRow
        comparison {
          id
          kind
        }
        versions {
          number
          path
          title
          authors
          checksum
          publishedAt
        }
      }
    }
  `,
  [PublicationRow],
);

type Managed = NonNullable<ResultOf<typeof ToManage>["publication"]>;

export const generateMetadata = titled(messages, (t) => t.managePage);

async function Versions({ versions }: Pick<Managed, "versions">): Promise<ReactNode> {
  const t = await getMessages(messages);
  const newestFirst = versions.toSorted((a, b) => b.number - a.number);
  return (
    <Table label={t.versions}>
      <thead>
        <tr>
          <th scope="col">{t.versions}</th>
          <th scope="col">{t.page}</th>
          <th scope="col">{t.checksum}</th>
        </tr>
      </thead>
      <tbody>
        {newestFirst.map(({ number, path, title, authors, checksum, publishedAt }) => (
          <tr key={number}>
            <th scope="row">
              <Link href={path}>{t.version(number)}</Link>
              <small>
                <Moment at={publishedAt} withTime />
              </small>
            </th>
            <td>
              {title}
              <small>{authors}</small>
            </td>
            <td>
              <code title={checksum}>{checksum.slice(0, 12)}</code>
            </td>
          </tr>
        ))}
      </tbody>
    </Table>
  );
}

export async function ManagePage({ params }: RouteProps<"slug">): Promise<ReactNode> {
  const asked = await params;
  await requireSession(manageHref(asked));
  const publication =
    (await query(ToManage, { ...asked, locale: await getLocale() })).publication ?? notFound();
  const { slug, listed, withdrawal, version, comparison } = publication;
  const path = `/p/${slug}`;
  if (!publication.canEdit) redirect(path);
  const t = await getMessages(messages);
  const eyebrow = (
    <>
      <Link href="/publications">{t.pages}</Link> <Standing {...publication} />
    </>
  );
  const actions = (
    <>
      <ButtonLink variant="primary" href={path}>
        {t.open}
      </ButtonLink>
      {comparison && withdrawal === null && (
        <ButtonLink href={`${hrefOf(comparison)}/publish`}>{t.newVersion}</ButtonLink>
      )}
    </>
  );
  return (
    <Page>
      <PageHeader eyebrow={eyebrow} title={version?.heading.title} actions={actions} />
      <Snippet label={t.address}>{(await getPublicOrigin()) + path}</Snippet>
      <Section title={t.versions} lead={t.versionsLead}>
        <Versions versions={publication.versions} />
      </Section>
      <Columns gap={6}>
        <Section
          title={listed ? t.listed : t.unlisted}
          lead={listed ? t.listedHelp : t.unlistedHelp}
        >
          <ListingForm slug={slug} listed={listed} />
        </Section>
        {withdrawal === null ? (
          <Section title={t.withdrawal} lead={t.withdrawHelp}>
            <Row>
              <WithdrawButton slug={slug} />
            </Row>
          </Section>
        ) : (
          <Section title={t.withdrawn} lead={t.reinstateHelp}>
            <Notice tone="warning">{withdrawal}</Notice>
            <ReinstateForm slug={slug} />
          </Section>
        )}
      </Columns>
    </Page>
  );
}
