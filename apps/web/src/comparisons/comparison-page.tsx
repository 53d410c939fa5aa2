import type { Metadata } from "next";
import { notFound } from "next/navigation";
import { Fragment, type ReactNode } from "react";
import { getMessages } from "#i18n/server.ts";
import { loadComparison } from "#report/load-comparison.ts";
import { messages as reportMessages } from "#report/messages.ts";
import { ReportBody } from "#report/report-body.tsx";
import type { RouteProps } from "#site/route-props.ts";
import { ButtonLink } from "#ui/button.tsx";
import { Link } from "#ui/link.tsx";
import { Notice } from "#ui/notice.tsx";
import { hrefOf } from "#workspace/href-of.ts";
import { ItemPage } from "#workspace/item-page.tsx";
import { messages } from "./messages.ts";

export async function comparisonMetadata({ params }: RouteProps<"id">): Promise<Metadata> {
  const { comparison, reading } = (await loadComparison((await params).id)) ?? notFound();
  const { title, description } = reading?.report ?? { ...comparison, title: comparison.name };
  return { title, description };
}

export async function ComparisonPage(props: RouteProps<"id">): Promise<ReactNode> {
  const { id } = await props.params;
  const { comparison, reading, problem } = (await loadComparison(id)) ?? notFound();
  const [t, words] = await Promise.all([getMessages(messages), getMessages(reportMessages)]);
  const path = hrefOf({ kind: "COMPARISON", id });
  const published = comparison.publications.filter(({ withdrawal }) => withdrawal === null);
  const actions = (
    <>
      {comparison.canEdit && (
        <>
          <ButtonLink variant="primary" href={`${path}/publish`}>
            {t.publish}
          </ButtonLink>
          <ButtonLink href={`${path}/edit`}>{t.edit}</ButtonLink>
        </>
      )}
      {reading && <ButtonLink href={`${path}/questions`}>{t.questions}</ButtonLink>}
    </>
  );
  return (
    <ItemPage id={id} actions={actions} heading={reading?.report}>
      {published.length > 0 && (
        <Notice>
          <strong>{words.live}.</strong> {words.liveHelp}
          {published.map(({ slug }) => (
            <Fragment key={slug}>
              {" "}
              <Link href={`/p/${slug}`}>/p/{slug}</Link>
            </Fragment>
          ))}
        </Notice>
      )}
      {reading ? (
        <ReportBody reading={reading} params={await props.searchParams} />
      ) : (
        <Notice tone="danger" title={words.cannotRun}>
          {problem}
        </Notice>
      )}
    </ItemPage>
  );
}
