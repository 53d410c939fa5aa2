import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { getMessages } from "#i18n/server.ts";
import { ReportBody } from "#report/report-body.tsx";
import { addressOf, readView } from "#report/view.ts";
import { ForkButton } from "#site/on-demand.ts";
import type { SearchParams } from "#site/route-props.ts";
import { ButtonLink } from "#ui/button.tsx";
import { Page, PageHeader, Row } from "#ui/page.tsx";
import { dayOf } from "./citation.ts";
import { Cite, Versions } from "./cite.tsx";
import { loadPublication } from "./load-publication.ts";
import { messages } from "./messages.ts";
import { StandingNotice, WithdrawnPage } from "./notices.tsx";

interface Props {
  params: Promise<{ slug: string; number?: string }>;
  searchParams: Promise<SearchParams>;
}

export async function publicationMetadata({ params, searchParams }: Props): Promise<Metadata> {
  const { slug, number } = await params;
  const { publication, reading } = (await loadPublication(slug, number)) ?? notFound();
  if (!reading || publication.withdrawal !== null) {
    return { title: (await getMessages(messages)).withdrawn, robots: { index: false } };
  }
  const { report, path } = reading;
  const { title, description } = report;
  const image = addressOf(
    `${report.path}/image/preview.png`,
    report,
    readView(report, await searchParams),
  );
  return {
    title,
    description,
    alternates: { canonical: path },
    robots: { index: publication.listed },
    openGraph: {
      type: "article",
      siteName: "Cenario",
      title,
      description,
      images: [{ url: image, alt: title }],
    },
    twitter: { card: "summary_large_image" },
  };
}

export async function PublicationPage({ params, searchParams }: Props): Promise<ReactNode> {
  const { slug, number } = await params;
  const { publication, reading, teams } = (await loadPublication(slug, number)) ?? notFound();
  const { version } = publication;
  if (!reading || !version) return <WithdrawnPage publication={publication} />;

  const t = messages[reading.locale];
  const published = t.published(reading.format.date(dayOf(version)));
  const signIn = `/sign-in?${new URLSearchParams({ next: reading.path }).toString()}`;
  const parts = { reading, publication, version };
  return (
    <Page>
      <PageHeader title={reading.report.title} lead={reading.report.description}>
        <Row>
          <p className="muted" style={{ marginRight: "auto" }}>
            <strong>{version.authors}</strong> · <a href="#versions">{t.version(version.number)}</a>
            , {published}
          </p>
          <ButtonLink size="small" href="#data">
            {t.download}
          </ButtonLink>
          <ButtonLink size="small" href="#cite">
            {t.cite}
          </ButtonLink>
          <ButtonLink size="small" href={`${version.path}/play`}>
            {t.play}
          </ButtonLink>
          {teams ? (
            <ForkButton
              label={t.fork}
              slug={publication.slug}
              version={version.number}
              teams={teams}
            />
          ) : (
            <ButtonLink size="small" href={signIn}>
              {t.fork}
            </ButtonLink>
          )}
          {publication.canEdit && (
            <ButtonLink size="small" href={`/publications/${publication.slug}`}>
              {t.manage}
            </ButtonLink>
          )}
        </Row>
      </PageHeader>
      <StandingNotice publication={publication} />
      <ReportBody reading={reading} params={await searchParams} />
      <Cite {...parts} />
      <Versions {...parts} />
    </Page>
  );
}
