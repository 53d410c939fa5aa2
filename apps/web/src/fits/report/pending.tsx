import type { ReactNode } from "react";
import { graphql, type ResultOf } from "#graphql/graphql.ts";
import { distinct } from "#report/distinct.ts";
import { loadPart } from "#report/load-part.ts";
import type { Reading } from "#report/reading.ts";
import { ButtonLink } from "#ui/button.tsx";
import { Notice } from "#ui/notice.tsx";
import { Row, Stack } from "#ui/page.tsx";
import { signInHref } from "#workspace/href-of.ts";
import { getSession } from "#workspace/session.ts";
import { messages } from "./messages.ts";
import { AwaitFits, PullButton } from "./on-demand.ts";

const PendingFields = graphql(`
  fragment PendingFields on Pending {
    name
    cause
    publisher
    detail
  }
`);

type Part = ResultOf<typeof PendingFields>;

/** Says which observations and fits a report lacks, and offers to fetch what can be. */
export async function Pending({ reading }: { reading: Reading }): Promise<ReactNode> {
  const parts = await loadPart<Part>(reading, "pending", PendingFields);
  if (parts.length === 0) return null;
  const t = messages[reading.locale];
  const session = await getSession();
  const team = session?.account.administrator && session.teams.find(({ canEdit }) => canEdit);
  const publishers = distinct(parts.flatMap(({ publisher }) => publisher ?? []));
  // A numbered version never changes, so there is nothing to wait for on its page.
  const isNumbered = reading.embedPath !== undefined && reading.path === reading.report.path;
  const isWaiting = !isNumbered && parts.some(({ cause }) => cause === "COMPUTING");
  return (
    <Notice title={t.madeWithout}>
      <Stack gap={2}>
        <ul>
          {parts.map(({ name, cause, publisher, detail }, index) => (
            <li key={index}>
              {name}: {cause === "NO_OBSERVATIONS" && !publisher ? t.byFile : t.causes[cause]}.{" "}
              {detail}
            </li>
          ))}
        </ul>
        {isWaiting && <AwaitFits>{t.waiting}</AwaitFits>}
        {publishers.length > 0 && (
          <Row>
            <p>{t.howToFetch}</p>
            {team && <PullButton teamId={team.id} wanted={publishers} />}
            {!session && <ButtonLink href={signInHref(reading.path)}>{t.signIn}</ButtonLink>}
          </Row>
        )}
      </Stack>
    </Notice>
  );
}
