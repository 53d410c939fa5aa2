import type { Metadata } from "next";
import { notFound } from "next/navigation";
import { Fragment, type ReactNode } from "react";
import { getMessages } from "#i18n/server.ts";
import { loadComparison } from "#report/load-comparison.ts";
import { messages } from "#report/messages.ts";
import { ReportBody } from "#report/report-body.tsx";
import type { RouteProps } from "#site/route-props.ts";
import { Link } from "#ui/link.tsx";
import { Badge, Notice } from "#ui/notice.tsx";
import { Page, PageHeader } from "#ui/page.tsx";

export async function generateMetadata({ params }: RouteProps<"id">): Promise<Metadata> {
  const { comparison } = (await loadComparison((await params).id)) ?? notFound();
  return { title: comparison.name, description: comparison.description };
}

export default async function ComparisonPage(props: RouteProps<"id">): Promise<ReactNode> {
  const { comparison, reading, problem } =
    (await loadComparison((await props.params).id)) ?? notFound();
  const t = await getMessages(messages);
  const published = comparison.publications.filter(({ withdrawal }) => withdrawal === null);
  const eyebrow = (
    <>
      {t.live} · {comparison.team.name}{" "}
      {comparison.visibility === "PRIVATE" && <Badge>{t.private}</Badge>}
    </>
  );
  return (
    <Page>
      <PageHeader eyebrow={eyebrow} title={comparison.name} lead={comparison.description}>
        {published.length > 0 && (
          <p className="muted">
            {t.liveHelp}
            {published.map(({ slug }) => (
              <Fragment key={slug}>
                {" "}
                <Link href={`/p/${slug}`}>/p/{slug}</Link>
              </Fragment>
            ))}
          </p>
        )}
      </PageHeader>
      {reading ? (
        <ReportBody reading={reading} params={await props.searchParams} />
      ) : (
        <Notice tone="danger" title={t.cannotRun}>
          {problem}
        </Notice>
      )}
    </Page>
  );
}
