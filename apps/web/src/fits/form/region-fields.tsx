import type { ReactNode } from "react";
import { useQuery } from "urql";
import { graphql } from "#graphql/graphql.ts";
import { useMessages } from "#i18n/client.tsx";
import { Button } from "#ui/button.tsx";
import { Row, Stack } from "#ui/page.tsx";
import { BUILT_IN_TEAM } from "#workspace/current-team.ts";
import { ItemPicker, type Picked } from "#workspace/item-picker.tsx";
import type { DraftProps } from "./draft.ts";
import { messages } from "./messages.ts";

const Neighbours = graphql(`
  query NeighbouringData($id: ID!) {
    dataset(id: $id) {
      version {
        source
      }
      region {
        id
        parent {
          name
          children(first: 100) {
            pageInfo {
              hasNextPage
            }
            nodes {
              id
              datasets(first: 10) {
                nodes {
                  id
                  name
                  team {
                    id
                  }
                  version {
                    source
                  }
                }
              }
            }
          }
        }
      }
    }
  }
`);

/** For each other region with the same parent, its dataset from the same source, or its newest. */
function useNeighbours({ draft, teamId }: DraftProps): { name: string; datasets: Picked[] } | null {
  const [{ data }] = useQuery({ query: Neighbours, variables: { id: draft.dataset?.id ?? "" } });
  const { region, version } = data?.dataset ?? {};
  if (!region?.parent || region.parent.children.pageInfo.hasNextPage) return null;
  const datasets = region.parent.children.nodes
    .filter(({ id }) => id !== region.id)
    .flatMap(({ datasets: { nodes } }) => {
      const usable = nodes.filter(({ team }) => team.id === teamId || team.id === BUILT_IN_TEAM);
      return usable.find((each) => each.version.source === version?.source) ?? usable.slice(0, 1);
    })
    .sort((a, b) => a.name.localeCompare(b.name));
  return datasets.length > 0 ? { name: region.parent.name, datasets } : null;
}

export function RegionFields(props: DraftProps): ReactNode {
  const { draft, update, errorAt, teamId } = props;
  const t = useMessages(messages);
  const neighbours = useNeighbours(props);
  const chosen = [draft.dataset, ...draft.otherRegions].flatMap((each) => each?.id ?? []);
  const add = (more: Picked[]): void =>
    update({
      otherRegions: [...draft.otherRegions, ...more.filter(({ id }) => !chosen.includes(id))],
    });
  return (
    <Stack gap={2}>
      <ItemPicker
        kind="DATASET"
        teamId={teamId}
        label={t.otherRegions}
        hint={t.regionsHint}
        error={errorAt("regions")}
        except={chosen}
        value={null}
        onChange={(picked) => picked && add([picked])}
      />
      <Row>
        {neighbours && (
          <Button size="small" onClick={() => add(neighbours.datasets)}>
            {t.neighbours(neighbours.name)}
          </Button>
        )}
        {draft.otherRegions.map(({ id, name }) => (
          <Button
            key={id}
            size="small"
            variant="quiet"
            aria-label={t.removeItem(name)}
            onClick={() =>
              update({ otherRegions: draft.otherRegions.filter((each) => each.id !== id) })
            }
          >
            {name} ×
          </Button>
        ))}
      </Row>
    </Stack>
  );
}
