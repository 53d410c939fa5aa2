import { useState, type ReactNode } from "react";
import { useClient, useQuery } from "urql";
import { messages as fitMessages } from "#fits/messages.ts";
import { graphql } from "#graphql/graphql.ts";
import { useFormat, useLocale, useMessages } from "#i18n/client.tsx";
import { Select } from "#ui/field.tsx";
import { FieldRow, Fieldset } from "#ui/fieldset.tsx";
import { EntryButtons } from "#workspace/entry-buttons.tsx";
import { useHydrated } from "#workspace/use-hydrated.ts";
import { messages } from "./claim-messages.ts";
import { FitToShow, type ShownFit } from "./shown-fit.ts";

const LatestFits = graphql(`
  query LatestFits($teamId: ID!) {
    fits(teamId: $teamId, first: 100) {
      nodes {
        id
        name
        way
        job {
          state
          createdAt
        }
      }
    }
  }
`);

interface Props {
  teamId: string;
  fits: ShownFit[];
  onChange: (fits: ShownFit[]) => void;
  error?: string;
}

export function FitFields({ teamId, fits, onChange, error }: Props): ReactNode {
  const [t, { ways }] = [useMessages(messages), useMessages(fitMessages)];
  const { date } = useFormat();
  const client = useClient();
  const locale = useLocale();
  const [adding, setAdding] = useState<"loading" | "failed">();
  const [latest] = useQuery({ query: LatestFits, variables: { teamId }, pause: !useHydrated() });
  const finished = latest.data?.fits.nodes.filter(({ job }) => job.state === "SUCCEEDED");
  const offered = (finished ?? [])
    .filter(({ id }) => !fits.some((fit) => fit.id === id))
    .map(({ id, name, way, job }) => ({
      value: id,
      label: [name, ways[way], date(job.createdAt.slice(0, 10))].join(" · "),
    }));

  async function add(id: string): Promise<void> {
    setAdding("loading");
    const fit = (await client.query(FitToShow, { id, locale })).data?.fit;
    setAdding(fit ? undefined : "failed");
    if (fit) onChange([...fits, fit]);
  }

  return (
    <Fieldset legend={t.fits} hint={t.fitsHint} error={error}>
      {fits.map(({ id, name = t.unreadFit }, index) => (
        <FieldRow key={id} label={name}>
          <strong style={{ flexBasis: "14rem", alignSelf: "center" }}>{name}</strong>
          <EntryButtons entries={fits} index={index} onChange={onChange} movable />
        </FieldRow>
      ))}
      <Select
        label={t.addFit}
        value=""
        options={[{ value: "", label: finished?.length === 0 ? t.noFits : t.choose }, ...offered]}
        onChange={({ target }) => adding !== "loading" && void add(target.value)}
        error={adding === "failed" || latest.error ? t.couldNotLoad : undefined}
      />
    </Fieldset>
  );
}
