import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { hasErrorCode } from "#graphql/errors.ts";
import { graphql, type ResultOf } from "#graphql/graphql.ts";
import { tryQuery } from "#graphql/server.ts";
import { getMessages } from "#i18n/server.ts";
import { firstValue } from "#site/first-value.ts";
import type { RouteProps } from "#site/route-props.ts";
import { ButtonLink } from "#ui/button.tsx";
import { Link } from "#ui/link.tsx";
import { Badge, Notice } from "#ui/notice.tsx";
import { Row, Section } from "#ui/page.tsx";
import { Table } from "#ui/table.tsx";
import { hrefOf, withParams } from "#workspace/href-of.ts";
import { ItemPage } from "#workspace/item-page.tsx";
import { Moment } from "#workspace/moment.tsx";
import { About } from "../about.tsx";
import { messages as dataMessages } from "../messages.ts";
import { Warnings } from "../warnings.tsx";
import { messages } from "./messages.ts";
import { SeriesViewer } from "./series-viewer.tsx";

const DatasetQuery = graphql(`
  query DatasetPage($id: ID!, $number: Int) {
    dataset(id: $id) {
      id
      kind
      canEdit
      region {
        id
        name
        population
      }
      current: version {
        number
      }
      shown: version(number: $number) {
        number
        source
        credit
        licence
        csvPath
        warnings {
          message
          rows
        }
        derivedSeries {
          name
          kind
          description
          dates
          values
        }
      }
      versions {
        number
        source
        createdAt
      }
    }
  }
`);

type Dataset = NonNullable<ResultOf<typeof DatasetQuery>["dataset"]>;

export async function DatasetPage({ params, searchParams }: RouteProps<"id">): Promise<ReactNode> {
  const t = await getMessages(messages);
  const asked = /^\d{1,9}$/.exec(firstValue(await searchParams, "version") ?? "");
  const { data, error } = await tryQuery(DatasetQuery, {
    id: (await params).id,
    number: asked && Number(asked[0]),
  });
  if (error && !["NOT_FOUND", "BAD_USER_INPUT"].some((code) => hasErrorCode(error, code)))
    throw error;
  const dataset = data?.dataset ?? notFound();
  const { id, region, shown, current } = dataset;
  const fit = (
    <ButtonLink variant="primary" href={withParams("/fits/new", { datasetId: id })}>
      {t.fit}
    </ButtonLink>
  );
  return (
    <ItemPage id={id} actions={fit}>
      {shown.number !== current.number && (
        <Notice tone="warning">
          {t.isEarlier(shown.number)} <Link href={hrefOf(dataset)}>{t.seeCurrent}</Link>
        </Notice>
      )}
      <SeriesViewer
        key={shown.number}
        series={shown.derivedSeries}
        population={region.population}
      />
      <Row>
        <ButtonLink download href={shown.csvPath}>
          {t.download}
        </ButtonLink>
        {dataset.canEdit && (
          <ButtonLink href={withParams("/data/import", { datasetId: id })}>{t.revise}</ButtonLink>
        )}
      </Row>
      <Warnings warnings={shown.warnings} />
      <About region={region} facts={shown} />
      <Versions dataset={dataset} />
    </ItemPage>
  );
}

async function Versions({ dataset }: { dataset: Dataset }): Promise<ReactNode> {
  const [t, words] = await Promise.all([getMessages(messages), getMessages(dataMessages)]);
  return (
    <Section title={t.versions} lead={t.versionsLead}>
      <Table label={t.versions}>
        <thead>
          <tr>
            <th scope="col">{words.version}</th>
            <th scope="col">{words.source}</th>
            <th scope="col" data-numeric>
              {t.stored}
            </th>
          </tr>
        </thead>
        <tbody>
          {dataset.versions.map(({ number, source, createdAt }) => (
            <tr key={number}>
              <th scope="row">
                <Link href={`${hrefOf(dataset)}?version=${number}`}>
                  {words.version} {number}
                </Link>{" "}
                {number === dataset.current.number && <Badge tone="info">{t.current}</Badge>}
              </th>
              <td style={{ overflowWrap: "anywhere" }}>{source}</td>
              <td data-numeric>
                <Moment at={createdAt} withTime />
              </td>
            </tr>
          ))}
        </tbody>
      </Table>
    </Section>
  );
}
