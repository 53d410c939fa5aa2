import type { ReactNode } from "react";
import { query } from "#graphql/server.ts";
import { getMessages } from "#i18n/server.ts";
import { titled } from "#site/titled.ts";
import { ButtonLink } from "#ui/button.tsx";
import { Link } from "#ui/link.tsx";
import { Notice } from "#ui/notice.tsx";
import { Card, Columns, Page, PageHeader, Section } from "#ui/page.tsx";
import { FindItems } from "../find-items.ts";
import { teamHref, type ItemKind } from "../href-of.ts";
import { MixedItemTable } from "../item-table.tsx";
import { requireTeam } from "../session.ts";
import { messages } from "./messages.ts";
import { Path } from "./path.tsx";
import { TeamProgress } from "./progress.ts";
import { stepsOf } from "./steps.ts";

/** Regions are left out: one import can make thousands. */
const WORK: ItemKind[] = ["DATASET", "MODEL", "PARAMETER_SET", "SCENARIO", "COMPARISON"];

const SHORT_CUTS = [
  { name: "fork", href: "/" },
  { name: "values", href: "/parameter-sets?scope=public" },
  { name: "model", href: "/models/new" },
] as const;

export const generateMetadata = titled(messages, (t) => t.workspace);

export async function WorkspacePage(): Promise<ReactNode> {
  const team = await requireTeam("/workspace");
  const [t, progress, { items }] = await Promise.all([
    getMessages(messages),
    query(TeamProgress, { teamId: team.id }),
    query(FindItems, { teamId: team.id, kinds: WORK, first: 8 }),
  ]);
  const members = (
    <ButtonLink href={teamHref(team)}>{team.myRole === "OWNER" ? t.invite : t.members}</ButtonLink>
  );
  return (
    <Page>
      <PageHeader eyebrow={t.workspace} title={team.name} lead={t.lead} actions={members} />
      {!team.canEdit && <Notice>{t.viewer}</Notice>}
      <Path steps={stepsOf(progress)} canEdit={team.canEdit} />
      {items.nodes.length > 0 && (
        <Section title={t.newest}>
          <MixedItemTable label={t.newest} items={items.nodes} />
        </Section>
      )}
      {team.canEdit && (
        <Section title={t.otherWays}>
          <Columns gap={4}>
            {SHORT_CUTS.map(({ name, href }) => (
              <Card key={name}>
                <h3>
                  <Link href={href}>{t.shortCuts[name].title}</Link>
                </h3>
                <p className="muted">{t.shortCuts[name].help}</p>
              </Card>
            ))}
          </Columns>
        </Section>
      )}
    </Page>
  );
}
