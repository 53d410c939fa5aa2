import type { ReactNode } from "react";
import { getMessages } from "#i18n/server.ts";
import type { RouteProps } from "#site/route-props.ts";
import { ButtonLink } from "#ui/button.tsx";
import { Facts } from "#ui/facts.tsx";
import { Link } from "#ui/link.tsx";
import { Section } from "#ui/page.tsx";
import { BUILT_IN_TEAM } from "#workspace/current-team.ts";
import { hrefOf, withParams } from "#workspace/href-of.ts";
import { ItemPage } from "#workspace/item-page.tsx";
import { getSession } from "#workspace/session.ts";
import { UsedBy } from "#workspace/used-by.tsx";
import { FitsBehind } from "./fits-behind.tsx";
import { loadSet } from "./load-set.ts";
import { messages } from "./messages.ts";
import { ValuesTable } from "./values-table.tsx";

export async function ParameterSetPage(props: RouteProps<"id">): Promise<ReactNode> {
  const set = await loadSet((await props.params).id);
  const [t, session] = await Promise.all([getMessages(messages), getSession()]);
  const { id, model, modelVersion, parent } = set;
  const path = hrefOf(set);
  const canBuildOn = set.canEdit || (set.team.id === BUILT_IN_TEAM && session?.team?.canEdit);
  const actions = canBuildOn && (
    <>
      <ButtonLink variant="primary" href={withParams("/scenarios/new", { parameterSetId: id })}>
        {t.newScenario}
      </ButtonLink>
      {set.canEdit && <ButtonLink href={`${path}/edit`}>{t.edit}</ButtonLink>}
      <ButtonLink href={withParams("/parameter-sets/new", { parentId: id })}>{t.vary}</ButtonLink>
    </>
  );
  return (
    <ItemPage id={id} actions={actions}>
      <Facts
        facts={[
          [
            t.model,
            <Link key="model" href={hrefOf(model)}>
              {model.name}
            </Link>,
          ],
          [t.version, t.versionOf(modelVersion.number, model.version.number)],
          [t.parent, parent && <Link href={hrefOf(parent)}>{parent.name}</Link>],
          [t.origin, t.origins[set.origin]],
          [t.source, set.source],
        ]}
      />
      <FitsBehind id={id} />
      <Section title={t.values}>
        <ValuesTable set={set} />
      </Section>
      <UsedBy id={id} title={t.usedBy} path={path} params={await props.searchParams} />
    </ItemPage>
  );
}
