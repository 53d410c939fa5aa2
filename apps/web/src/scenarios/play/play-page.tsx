import { ENGINE_VERSION } from "@cenario/model";
import type { Metadata } from "next";
import { notFound, redirect } from "next/navigation";
import type { ReactNode } from "react";
import { getLocale, getMessages } from "#i18n/server.ts";
import { firstValue } from "#site/first-value.ts";
import type { RouteProps } from "#site/route-props.ts";
import { ButtonLink } from "#ui/button.tsx";
import { LinkTabs } from "#ui/link-tabs.tsx";
import { Notice } from "#ui/notice.tsx";
import { Page, PageHeader } from "#ui/page.tsx";
import { caseOf } from "../draft/to-engine.ts";
import { asPublished, loadPlayable } from "./load-playable.ts";
import { messages } from "./messages.ts";
import { Playground } from "./playground.tsx";

type Props = RouteProps<"slug" | "number">;

export async function playMetadata({ params }: Props): Promise<Metadata> {
  const { slug, number } = await params;
  const title = (await loadPlayable(slug, number))?.version?.report.title;
  const t = await getMessages(messages);
  return { title: [t.title, title].filter(Boolean).join(": "), robots: { index: false } };
}

export async function PlayPage({ params, searchParams }: Props): Promise<ReactNode> {
  const { slug, number } = await params;
  const publication = (await loadPlayable(slug, number)) ?? notFound();
  // The page itself says why it was withdrawn.
  if (publication.withdrawal !== null) redirect(`/p/${encodeURIComponent(slug)}/v/${number}`);
  const version = publication.version ?? notFound();
  const [locale, t, search] = await Promise.all([getLocale(), getMessages(messages), searchParams]);
  const { scenarios, charts, engineVersion } = version.report;
  const [first] = scenarios;
  const played =
    scenarios.find(({ position }) => String(position) === firstValue(search, "scenario")) ??
    scenarios.at(1) ??
    first;
  const sharesChart =
    played !== first && played.region.id === first.region.id && played.model.id === first.model.id;
  const baseline = sharesChart ? asPublished(first, locale) : undefined;
  const { setting, draft } = asPublished(played, locale);
  const links = scenarios.map(({ name, position }) => ({
    label: name,
    href: `${version.path}/play?scenario=${position}`,
    current: position === played.position,
  }));
  return (
    <Page width="wide">
      <PageHeader
        eyebrow={version.report.title}
        title={t.title}
        actions={<ButtonLink href={version.path}>{t.back}</ButtonLink>}
      >
        <Notice tone="warning">
          {t.notTheirs(publication.team.name)}{" "}
          {version.number < publication.latestVersion && t.superseded}{" "}
          {engineVersion !== ENGINE_VERSION && t.otherEngine}
          <noscript>{t.needsScript}</noscript>
        </Notice>
      </PageHeader>
      <Playground
        key={played.position}
        name={played.name}
        setting={setting}
        published={draft}
        baseline={baseline && caseOf(baseline.setting, baseline.draft, t.asPublished(first.name))}
        firstOutput={charts.at(0)?.output ?? setting.model.outputs[0].name}
        choices={
          links.length > 1 && (
            <>
              <span className="muted">{t.startFrom}</span>
              <LinkTabs label={t.startFrom} look="segments" links={links} />
            </>
          )
        }
      />
    </Page>
  );
}
