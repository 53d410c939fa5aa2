import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { needsJob } from "#draw-jobs/needs-job.ts";
import { DrawsOffer } from "#draw-jobs/on-demand.ts";
import { errorMessage, hasErrorCode } from "#graphql/errors.ts";
import { graphql } from "#graphql/graphql.ts";
import { query, tryQuery } from "#graphql/server.ts";
import { getLocale, getMessages } from "#i18n/server.ts";
import { ReportBody } from "#report/report-body.tsx";
import { ReportFields } from "#report/report.ts";
import { liveSource } from "#report/source.ts";
import { startReading } from "#report/start-reading.ts";
import type { RouteProps } from "#site/route-props.ts";
import { titled } from "#site/titled.ts";
import { Link } from "#ui/link.tsx";
import { Notice } from "#ui/notice.tsx";
import { Columns, Page, PageHeader, Section, Stack } from "#ui/page.tsx";
import { FormPage } from "#workspace/form-page.tsx";
import { hrefOf } from "#workspace/href-of.ts";
import { loadEditable } from "#workspace/load-item.ts";
import { Disclosures } from "./disclosures.tsx";
import { messages } from "./messages.ts";
import { PublicationTable } from "./publication-table.tsx";
import { PublicationRow } from "./publication.ts";
import { PublishForm } from "./publish-form.tsx";
import styles from "./publishing.module.css";

const Preview = graphql(
  `
    query Preview($id: ID!, $locale: String) {
      publicationPreview(comparisonId: $id, locale: $locale) {
        checksum
        disclosures {
          kind
          name
          isPrivate
        }
        report {
          ...ReportFields
        }
      }
    }
  `,
  [ReportFields],
);

const PagesOf = graphql(
  `
    query PagesOf($id: ID!, $locale: String) {
      comparison(id: $id) {
        publications {
          ...PublicationRow
        }
      }
    }
  `,
  [PublicationRow],
);

export const generateMetadata = titled(messages, (t) => t.publish);

export async function PublishPage(props: RouteProps<"id">): Promise<ReactNode> {
  const item = await loadEditable((await props.params).id, "COMPARISON", "publish");
  const { id } = item;
  const back = { href: hrefOf(item), label: item.name };
  const t = await getMessages(messages);
  const { data, error } = await tryQuery(Preview, { id, locale: await getLocale() });
  if (error && hasErrorCode(error, "INTERNAL_SERVER_ERROR")) throw error;
  if (error || !data) {
    return (
      <FormPage title={t.publish} back={back}>
        {needsJob(error) ? (
          <DrawsOffer comparisonId={id} />
        ) : (
          <Notice tone="danger" title={t.cannotPublish}>
            {error && errorMessage(error)}
          </Notice>
        )}
      </FormPage>
    );
  }

  const { checksum, disclosures, report } = data.publicationPreview;
  const { publications } =
    (await query(PagesOf, { id, locale: await getLocale() })).comparison ?? notFound();
  const path = `${back.href}/publish`;
  const reading = await startReading({ report, source: liveSource(id), path });
  return (
    <Page>
      <PageHeader
        eyebrow={<Link href={back.href}>{back.label}</Link>}
        title={t.publish}
        lead={t.publishLead}
      />
      <Columns gap={6}>
        <Disclosures disclosures={disclosures} checksum={checksum} />
        <Stack>
          <p>
            <a href="#preview">{t.readFirst}</a>
          </p>
          <PublishForm
            comparisonId={id}
            teamName={item.team.name}
            {...{ checksum, publications }}
          />
        </Stack>
      </Columns>
      {publications.length > 0 && (
        <Section title={t.alreadyPublished}>
          <PublicationTable rows={publications} />
        </Section>
      )}
      <section id="preview" aria-label={t.preview} className={styles.preview}>
        <p className={styles.ribbon}>{t.preview}</p>
        <Stack gap={2}>
          <h2 className={styles.title}>{report.title}</h2>
          <p className={styles.lead}>{report.description}</p>
        </Stack>
        <ReportBody reading={reading} params={await props.searchParams} />
      </section>
    </Page>
  );
}
