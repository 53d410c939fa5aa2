import type { ReactNode } from "react";
import { ButtonLink } from "#ui/button.tsx";
import { Disclosure } from "#ui/disclosure.tsx";
import { Link } from "#ui/link.tsx";
import { Stack } from "#ui/page.tsx";
import { Snippet } from "#ui/snippet.tsx";
import type { Reading } from "../reading.ts";
import { chartQueryText } from "../source.ts";
import { addressOf, type View } from "../view.ts";
import styles from "./figure.module.css";
import { messages } from "./messages.ts";

const escapeAttribute = (text: string): string =>
  text.replace(/[&"<>]/g, (character) => `&#${character.charCodeAt(0)};`);

function embedCode({ report, origin }: Reading, embedPath: string, view: View): string {
  const address = escapeAttribute(origin + addressOf(embedPath, report, view));
  const title = escapeAttribute(report.title);
  return `<iframe src="${address}" title="${title}" loading="lazy" style="width: 100%; height: 880px; border: 0"></iframe>`;
}

export function ImageLinks(props: { reading: Reading; view: View; name: string }): ReactNode {
  const {
    reading: { report, locale },
    view,
    name,
  } = props;
  return ["SVG", "PNG"].map((format) => (
    <ButtonLink
      key={format}
      href={addressOf(`${report.path}/image/${name}.${format.toLowerCase()}`, report, {
        ...view,
        table: false,
      })}
      download
      variant="quiet"
      size="small"
      aria-label={messages[locale].download(format)}
    >
      ↓ {format}
    </ButtonLink>
  ));
}

/** One chart as a file, as a query and as an embed. */
export function TakeAway({ reading, view }: { reading: Reading; view: View }): ReactNode {
  const { report, source, embedPath, locale } = reading;
  const t = messages[locale];
  const query = chartQueryText(source, view, {
    draws: report.scenarios.some(({ uncertainty }) => uncertainty),
    projections: report.projections.length > 0,
  });
  return (
    <div className={`${styles.takeAway} screen-only`}>
      <ImageLinks reading={reading} view={view} name="chart" />
      <Disclosure summary={t.query}>
        <Stack gap={2}>
          <Snippet label={t.query}>{query}</Snippet>
          <Link href={`/explorer?${new URLSearchParams({ query }).toString()}`}>{t.runQuery}</Link>
        </Stack>
      </Disclosure>
      {embedPath && (
        <Disclosure summary={t.embed}>
          <Snippet label={t.embed}>{embedCode(reading, embedPath, view)}</Snippet>
        </Disclosure>
      )}
    </div>
  );
}
