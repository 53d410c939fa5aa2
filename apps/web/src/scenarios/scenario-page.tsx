import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { graphql } from "#graphql/graphql.ts";
import { query } from "#graphql/server.ts";
import { getMessages } from "#i18n/server.ts";
import { distinct } from "#report/distinct.ts";
import { firstValue } from "#site/first-value.ts";
import type { RouteProps } from "#site/route-props.ts";
import { Section, Stack } from "#ui/page.tsx";
import { ItemLinks } from "#workspace/item-links.tsx";
import { ItemPage } from "#workspace/item-page.tsx";
import { getSession } from "#workspace/session.ts";
import { caseOf } from "./draft/to-engine.ts";
import { FootingLine } from "./footing-line.tsx";
import { messages } from "./messages.ts";
import { ScenarioEditor } from "./scenario-editor.tsx";
import { loadScenario, type LoadedScenario } from "./stored/load-scenario.ts";

const LikeScenarios = graphql(`
  query LikeScenarios($teamId: ID!, $regionId: ID!, $modelId: ID!) {
    scenarios(teamId: $teamId, regionId: $regionId, modelId: $modelId, first: 100) {
      nodes {
        id
        name
      }
    }
  }
`);

/** Only a scenario of the same region and model can share its chart, beds and observations. */
async function loadBaseline(own: LoadedScenario, id?: string): Promise<LoadedScenario | undefined> {
  if (!id || id === own.scenario.id) return undefined;
  const other = await loadScenario(id, { withData: false });
  return other?.region.id === own.region.id && other.model.id === own.model.id ? other : undefined;
}

export async function ScenarioPage({ params, searchParams }: RouteProps<"id">): Promise<ReactNode> {
  const loaded = (await loadScenario((await params).id)) ?? notFound();
  const { scenario, setting, draft, region, model } = loaded;
  const { id, name, revision, canEdit, team } = scenario;
  const [baseline, { scenarios }, session, t] = await Promise.all([
    loadBaseline(loaded, firstValue(await searchParams, "baseline") ?? scenario.forkedFrom?.id),
    query(LikeScenarios, { teamId: team.id, regionId: region.id, modelId: model.id }),
    getSession(),
    getMessages(messages),
  ]);
  const comparisons = scenario.comparisons.nodes.filter(({ archived }) => !archived);
  const ofPair = comparisons.find(
    (each) => each.scenarios.map(({ id }) => id).join() === [baseline?.scenario.id, id].join(),
  );
  const others = [...(baseline ? [baseline.scenario] : []), ...scenarios.nodes]
    .filter((other) => other.id !== id)
    .map(({ id, name }) => ({ id, name }));
  const visitorsTeam = session?.team?.canEdit ? session.team.id : undefined;
  return (
    <ItemPage id={id} width="wide">
      <ScenarioEditor
        key={id}
        scenario={{ id, name, revision, canEdit, teamId: team.id }}
        setting={setting}
        stored={draft}
        regionName={region.name}
        baseline={
          baseline && {
            id: baseline.scenario.id,
            asCase: caseOf(baseline.setting, baseline.draft, baseline.scenario.name),
            comparisonId: ofPair?.id,
          }
        }
        others={distinct(others, (other) => other.id)}
        isCompared={comparisons.length > 0}
        teamId={canEdit ? team.id : visitorsTeam}
      />
      <Section title={t.about}>
        <Stack gap={2}>
          <FootingLine footing={loaded} />
          {comparisons.length > 0 && <ItemLinks items={comparisons} />}
        </Stack>
      </Section>
    </ItemPage>
  );
}
