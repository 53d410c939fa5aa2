import { translateModel } from "@cenario/model";
import { catalogue, catalogueModel } from "@cenario/model/catalogue";
import type { ReactNode } from "react";
import { today } from "#editing/today.ts";
import { getLocale, getMessages } from "#i18n/server.ts";
import { firstValue } from "#site/first-value.ts";
import type { RouteProps } from "#site/route-props.ts";
import { LinkTabs } from "#ui/link-tabs.tsx";
import { Link } from "#ui/link.tsx";
import { Page, PageHeader, Row } from "#ui/page.tsx";
import { withParams } from "#workspace/href-of.ts";
import { requireEditor } from "#workspace/session.ts";
import { STARTER } from "./document/starter.ts";
import { messages } from "./messages.ts";
import { NewModel } from "./new-model.tsx";

export async function NewModelPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const asked = firstValue(await searchParams, "from");
  const source = catalogue.find(({ id }) => id === asked);
  const team = await requireEditor(withParams("/models/new", { from: source?.id }));
  const [locale, t] = await Promise.all([getLocale(), getMessages(messages)]);
  const links = [undefined, ...catalogue].map((each) => ({
    href: withParams("/models/new", { from: each?.id }),
    label: each ? translateModel(catalogueModel(each.id), locale).name : t.starter,
    current: each === source,
  }));
  return (
    <Page width="wide">
      <PageHeader eyebrow={<Link href="/models">{t.models}</Link>} title={t.newModel} />
      <NewModel
        key={source?.id}
        teamId={team.id}
        initial={source?.document ?? STARTER[locale]}
        today={today()}
        choices={
          <Row>
            <span className="muted">{t.startFrom}</span>
            <LinkTabs label={t.startFrom} look="segments" links={links} />
          </Row>
        }
      />
    </Page>
  );
}
