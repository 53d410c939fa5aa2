import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { query } from "#graphql/server.ts";
import { getFormat, getMessages } from "#i18n/server.ts";
import type { RouteProps } from "#site/route-props.ts";
import { ButtonLink } from "#ui/button.tsx";
import { Facts } from "#ui/facts.tsx";
import { Link } from "#ui/link.tsx";
import { Columns, Section } from "#ui/page.tsx";
import { Table } from "#ui/table.tsx";
import { hrefOf, withParams } from "#workspace/href-of.ts";
import { ItemPage } from "#workspace/item-page.tsx";
import { UsedBy } from "#workspace/used-by.tsx";
import { messages } from "./messages.ts";
import { BED_KINDS, RegionById, type Region } from "./region.ts";

async function Beds({
  title,
  steps,
}: {
  title: string;
  steps: Region["icuBeds"];
}): Promise<ReactNode> {
  const [t, format] = await Promise.all([getMessages(messages), getFormat()]);
  return (
    <Section title={title} lead={steps.length === 0 && t.noBeds}>
      {steps.length > 0 && (
        <Table label={title} tall>
          <thead>
            <tr>
              <th scope="col">{t.from}</th>
              <th scope="col" data-numeric>
                {t.beds}
              </th>
            </tr>
          </thead>
          <tbody>
            {steps.map(({ from, beds }) => (
              <tr key={from}>
                <th scope="row">{from ? format.date(from) : t.theStart}</th>
                <td data-numeric>{format.precise(beds)}</td>
              </tr>
            ))}
          </tbody>
        </Table>
      )}
    </Section>
  );
}

export async function RegionPage({ params, searchParams }: RouteProps<"id">): Promise<ReactNode> {
  const { id } = await params;
  const region = (await query(RegionById, { id })).region ?? notFound();
  const [t, format] = await Promise.all([getMessages(messages), getFormat()]);
  const { parent, population } = region;
  const path = hrefOf(region);
  const actions = region.canEdit && (
    <>
      <ButtonLink variant="primary" href={`${path}/edit`}>
        {t.edit}
      </ButtonLink>
      <ButtonLink href={withParams("/regions/new", { parentId: id })}>{t.addPart}</ButtonLink>
    </>
  );
  return (
    <ItemPage id={id} actions={actions}>
      <Facts
        facts={[
          [t.population, population === null ? t.notGiven : format.precise(population)],
          [t.partOf, parent && <Link href={hrefOf(parent)}>{parent.name}</Link>],
          [t.code, region.code],
        ]}
      />
      <Columns gap={6}>
        {BED_KINDS.map((kind) => (
          <Beds key={kind} title={t[kind]} steps={region[kind]} />
        ))}
      </Columns>
      <UsedBy id={id} title={t.inRegion} path={path} params={await searchParams} />
    </ItemPage>
  );
}
