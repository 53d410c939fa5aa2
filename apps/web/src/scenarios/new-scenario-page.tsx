import type { ReactNode } from "react";
import { today } from "#editing/today.ts";
import { graphql } from "#graphql/graphql.ts";
import { tryQuery } from "#graphql/server.ts";
import { getMessages } from "#i18n/server.ts";
import { firstValue } from "#site/first-value.ts";
import type { RouteProps } from "#site/route-props.ts";
import { Link } from "#ui/link.tsx";
import { Notice } from "#ui/notice.tsx";
import { Page, PageHeader } from "#ui/page.tsx";
import { withParams } from "#workspace/href-of.ts";
import type { Picked } from "#workspace/item-picker.tsx";
import { requireEditor } from "#workspace/session.ts";
import { ChooseFooting } from "./choose-footing.tsx";
import { firstDraft } from "./draft/first-draft.ts";
import { FootingLine } from "./footing-line.tsx";
import { messages } from "./messages.ts";
import { NewScenario } from "./new-scenario.tsx";
import { loadFooting } from "./stored/load-footing.ts";

const GivenItem = graphql(`
  query GivenItem($id: ID!) {
    item(id: $id) {
      id
      kind
      name
    }
  }
`);

async function picked(kind: string, id?: string): Promise<Picked | null> {
  const item = id ? (await tryQuery(GivenItem, { id })).data?.item : null;
  return item?.kind === kind ? item : null;
}

export async function NewScenarioPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const params = await searchParams;
  const [parameterSetId, regionId] = ["parameterSetId", "regionId"].map((name) =>
    firstValue(params, name),
  );
  const { id: teamId } = await requireEditor(
    withParams("/scenarios/new", { parameterSetId, regionId }),
  );
  const t = await getMessages(messages);
  const eyebrow = <Link href="/scenarios">{t.scenarios}</Link>;
  const ids = parameterSetId && regionId ? { parameterSetId, regionId, teamId } : undefined;
  const footing = ids && (await loadFooting(ids, { isNew: true }));
  if (!footing) {
    const [region, parameterSet] = await Promise.all([
      picked("REGION", regionId),
      picked("PARAMETER_SET", parameterSetId),
    ]);
    return (
      <Page width="narrow">
        <PageHeader eyebrow={eyebrow} title={t.newScenario} lead={t.lead} />
        {ids && <Notice tone="warning">{t.notFound}</Notice>}
        <ChooseFooting {...{ teamId, region, parameterSet }} />
      </Page>
    );
  }
  return (
    <Page width="wide">
      <PageHeader eyebrow={eyebrow} title={t.newScenario}>
        <FootingLine footing={footing} />
      </PageHeader>
      <NewScenario
        key={`${parameterSetId} ${regionId}`}
        {...ids}
        setting={footing.setting}
        initial={firstDraft(footing, today())}
      />
    </Page>
  );
}
