import type { ReactNode } from "react";
import { graphql, type ResultOf } from "#graphql/graphql.ts";
import { loadPart } from "#report/load-part.ts";
import type { Reading } from "#report/reading.ts";
import { Badge } from "#ui/notice.tsx";
import { Section } from "#ui/page.tsx";
import { Table } from "#ui/table.tsx";
import styles from "./claims.module.css";
import { messages } from "./messages.ts";

const ClaimFields = graphql(`
  fragment ClaimFields on CheckedClaim {
    label
    group
    note
    figure
    published
    publishedSd
    recomputed
    recomputedSd
    ratio
    sdRatio
    determined
    problem
  }
`);

type Claim = ResultOf<typeof ClaimFields>;

function inGroups(claims: Claim[]): Claim[][] {
  const starts = claims.flatMap(({ group }, k) => (group === claims[k - 1]?.group ? [] : k));
  return starts.map((start, k) => claims.slice(start, starts[k + 1]));
}

function ClaimRow({ claim, reading }: { claim: Claim; reading: Reading }): ReactNode {
  const { format, locale } = reading;
  const t = messages[locale];
  const isShare = claim.figure === "PEAK_REDUCTION" || claim.figure === "FORECAST_ERROR";
  const amount = (write: typeof format.number, value: number | null, sd: number | null): string =>
    (isShare ? format.percent : write)(value) + (sd === null ? "" : ` ± ${write(sd)}`);
  const ratio = (value: number): string =>
    value.toLocaleString(locale, { minimumFractionDigits: 2, maximumFractionDigits: 2 });
  return (
    <tr>
      <th scope="row">
        {claim.label} {claim.determined === false && <Badge tone="warning">{t.undetermined}</Badge>}
        <small>
          {[claim.note, reading.translate(claim.problem ?? "")].filter(Boolean).join(" ")}
        </small>
      </th>
      <td data-numeric>{amount(format.precise, claim.published, claim.publishedSd)}</td>
      <td data-numeric>{amount(format.number, claim.recomputed, claim.recomputedSd)}</td>
      <td data-numeric>
        {claim.ratio === null ? format.number(null) : ratio(claim.ratio)}
        {claim.sdRatio !== null && <small>{t.ofSd(ratio(claim.sdRatio))}</small>}
      </td>
    </tr>
  );
}

/** A report's published figures beside those that it computes. */
export async function Claims({ reading }: { reading: Reading }): Promise<ReactNode> {
  const claims = await loadPart<Claim>(reading, "claims", ClaimFields);
  if (claims.length === 0) return null;
  const t = messages[reading.locale];
  return (
    <Section id="claims" title={t.title} lead={t.lead}>
      <Table label={t.title}>
        <thead>
          <tr>
            <th scope="col">{t.figure}</th>
            {[t.published, t.recomputed, t.ratio].map((head) => (
              <th key={head} scope="col" data-numeric>
                {head}
              </th>
            ))}
          </tr>
        </thead>
        {inGroups(claims).map((members, index) => (
          <tbody key={index}>
            {members[0]?.group && (
              <tr className={styles.group}>
                <th scope="rowgroup" colSpan={4}>
                  {members[0].group}
                </th>
              </tr>
            )}
            {members.map((claim, row) => (
              <ClaimRow key={row} claim={claim} reading={reading} />
            ))}
          </tbody>
        ))}
      </Table>
    </Section>
  );
}
