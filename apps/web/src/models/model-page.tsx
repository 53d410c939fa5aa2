import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { today } from "#editing/today.ts";
import { graphql } from "#graphql/graphql.ts";
import { query } from "#graphql/server.ts";
import { getLocale, getMessages } from "#i18n/server.ts";
import { firstValue } from "#site/first-value.ts";
import type { RouteProps } from "#site/route-props.ts";
import { Link } from "#ui/link.tsx";
import { Badge } from "#ui/notice.tsx";
import { Columns, Section } from "#ui/page.tsx";
import { BUILT_IN_TEAM } from "#workspace/current-team.ts";
import { hrefOf, withParams } from "#workspace/href-of.ts";
import { ItemLinks } from "#workspace/item-links.tsx";
import { ItemPage } from "#workspace/item-page.tsx";
import { loadItem } from "#workspace/load-item.ts";
import { Moment } from "#workspace/moment.tsx";
import { getSession } from "#workspace/session.ts";
import { messages } from "./messages.ts";
import { ModelEditor } from "./model-editor.tsx";

const EditedModel = graphql(`
  query EditedModel($id: ID!, $locale: String) {
    model(id: $id) {
      revision
      version {
        number
        document
        written: definition {
          name
          description
        }
        translated: definition(locale: $locale) {
          name
          description
        }
      }
      versions {
        number
        createdAt
      }
      parameterSets {
        nodes {
          id
          kind
          name
        }
      }
    }
  }
`);

const EarlierVersion = graphql(`
  query EarlierVersion($id: ID!, $number: Int!) {
    model(id: $id) {
      version(number: $number) {
        number
        document
      }
    }
  }
`);

export async function ModelPage({ params, searchParams }: RouteProps<"id">): Promise<ReactNode> {
  const item = await loadItem((await params).id);
  const { id, canEdit } = item;
  const [data, session, t] = await Promise.all([
    query(EditedModel, { id, locale: await getLocale() }),
    getSession(),
    getMessages(messages),
  ]);
  const { revision, version: current, versions, parameterSets } = data.model ?? notFound();
  const asked = firstValue(await searchParams, "version") ?? String(current.number);
  const { number } = versions.find((each) => String(each.number) === asked) ?? notFound();
  const isCurrent = number === current.number;
  const { document } = isCurrent
    ? current
    : ((await query(EarlierVersion, { id, number })).model?.version ?? notFound());
  const teamId = session?.team?.canEdit ? session.team.id : undefined;
  // A name or a description that was given apart from the document has no translation in it.
  const shown = (field: "name" | "description"): string =>
    item[field] === current.written[field] ? current.translated[field] : item[field];
  return (
    <ItemPage
      id={id}
      width="wide"
      heading={{ title: shown("name"), description: shown("description") }}
    >
      <ModelEditor
        // Saving makes a new current version, and must leave the editor as it is.
        key={`${id} ${isCurrent || number}`}
        model={{ id, revision, canEdit }}
        version={{ number, document, isCurrent }}
        today={today()}
        teamId={canEdit ? item.team.id : teamId}
        isUsable={[teamId, BUILT_IN_TEAM].includes(item.team.id)}
      />
      <Columns>
        <Section title={t.versions} lead={t.versionsLead}>
          <ul>
            {versions.map(({ number, createdAt }) => (
              <li key={number}>
                <Link
                  href={withParams(hrefOf(item), {
                    version: number === current.number ? undefined : String(number),
                  })}
                >
                  {t.version(number)}
                </Link>{" "}
                <span className="muted">
                  <Moment at={createdAt} withTime />
                </span>{" "}
                {number === current.number && <Badge>{t.current}</Badge>}
              </li>
            ))}
          </ul>
        </Section>
        <Section title={t.parameterSets} lead={t.setsLead}>
          {parameterSets.nodes.length > 0 ? (
            <ItemLinks items={parameterSets.nodes} />
          ) : (
            <p>{t.noSets}</p>
          )}
        </Section>
      </Columns>
    </ItemPage>
  );
}
