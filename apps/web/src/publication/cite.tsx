import type { ReactNode } from "react";
import type { Reading } from "#report/reading.ts";
import { Disclosure } from "#ui/disclosure.tsx";
import { Link } from "#ui/link.tsx";
import { Badge } from "#ui/notice.tsx";
import { Section } from "#ui/page.tsx";
import { Snippet } from "#ui/snippet.tsx";
import { bibtexOf, citationOf, dayOf } from "./citation.ts";
import type { Publication, Version } from "./load-publication.ts";
import { messages } from "./messages.ts";

interface Props {
  reading: Reading;
  publication: Publication;
  version: Version;
}

export function Cite({
  reading: { locale, origin, report },
  publication,
  version,
}: Props): ReactNode {
  const t = messages[locale];
  const cited = { ...version, title: report.title };
  return (
    <Section id="cite" title={t.citeTitle} lead={t.citeLead}>
      <Snippet label={t.citation} prose>
        {citationOf(cited, t.version(version.number), origin)}
      </Snippet>
      <Disclosure summary="BibTeX">
        <Snippet label="BibTeX">{bibtexOf(cited, publication.slug, origin)}</Snippet>
      </Disclosure>
      <p className="muted">
        {t.checksum} <code>{version.checksum}</code>
      </p>
    </Section>
  );
}

export function Versions({
  reading: { locale, format, report },
  publication,
  version,
}: Props): ReactNode {
  const t = messages[locale];
  const { versions, comparison } = publication;
  return (
    <Section id="versions" title={t.versions}>
      <ul className="muted">
        {versions.map((each) => (
          <li key={each.number}>
            <Link href={each.path}>{t.version(each.number)}</Link>,{" "}
            {t.published(format.date(dayOf(each)))}
            {each.heading.title !== report.title && `: ${each.heading.title}`}{" "}
            {each.number === version.number && <Badge>{t.thisVersion}</Badge>}
          </li>
        ))}
      </ul>
      {comparison && (
        <p className="muted screen-only">
          <Link href={`/comparisons/${encodeURIComponent(comparison.id)}`}>{t.liveComparison}</Link>
        </p>
      )}
    </Section>
  );
}
