"use client";

import { useState, type ReactNode } from "react";
import { useQuery } from "urql";
import { errorMessage } from "#graphql/errors.ts";
import { graphql, type VariablesOf } from "#graphql/graphql.ts";
import { useMessages } from "#i18n/client.tsx";
import { useTranslate } from "#translation/client.ts";
import { Button } from "#ui/button.tsx";
import { Checkbox, Select } from "#ui/field.tsx";
import { Notice } from "#ui/notice.tsx";
import { Row, Stack } from "#ui/page.tsx";
import { Loading } from "#ui/progress.tsx";
import { ChangeForm } from "#workspace/change-form.tsx";
import { useChange } from "#workspace/use-change.ts";
import { messages } from "./messages.ts";
import { Storing } from "./storing.tsx";

const Publishers = graphql(`
  query Publishers {
    me {
      administrator
    }
    publishers {
      id
      name
      credit
      licence
    }
  }
`);

const StartPull = graphql(`
  mutation StartPull($teamId: ID!, $publisher: PublisherId!, $builtIn: Boolean!) {
    startPull(teamId: $teamId, publisher: $publisher, builtIn: $builtIn) {
      id
    }
  }
`);

type PublisherId = VariablesOf<typeof StartPull>["publisher"];

export interface PullProps {
  /** A team in which the visitor is an editor. */
  teamId: string;
  /** Those to offer, one after the other. */
  wanted?: PublisherId[];
}

export function PullForm({ teamId, wanted = [] }: PullProps): ReactNode {
  const t = useMessages(messages);
  const translate = useTranslate();
  const [{ data, error }] = useQuery({ query: Publishers });
  const [publisher, setPublisher] = useState(wanted[0] ?? "WCOTA");
  const [job, setJob] = useState<{ id: string; hasEnded?: boolean }>();
  const start = useChange(StartPull);
  if (error) return <Notice tone="danger">{errorMessage(error)}</Notice>;
  if (!data) return <Loading />;
  function fetchAnother(): void {
    setPublisher(wanted[wanted.indexOf(publisher) + 1] ?? publisher);
    setJob(undefined);
  }
  if (job) {
    return (
      <Stack>
        <Storing
          jobId={job.id}
          label={t.fetching}
          onEnd={() => setJob({ ...job, hasEnded: true })}
        />
        {job.hasEnded && (
          <Row>
            <Button onClick={fetchAnother}>{t.fetchAnother}</Button>
          </Row>
        )}
      </Stack>
    );
  }
  const chosen = data.publishers.find(({ id }) => id === publisher);
  async function submit(builtIn: boolean): Promise<void> {
    setJob((await start.run({ teamId, publisher, builtIn }, () => false))?.startPull);
  }
  return (
    <ChangeForm
      change={start}
      label={t.fetch}
      onSubmit={(typed) => submit(typed("builtIn") !== "")}
    >
      <p className="muted">{t.pullLead}</p>
      <Select
        label={t.publisher}
        value={publisher}
        onChange={({ target }) => setPublisher(target.value as PublisherId)}
        options={data.publishers.map(({ id, name }) => ({
          value: id,
          label: `${t.covers[id]}: ${translate(name)}`,
        }))}
        hint={`${chosen?.credit}. ${chosen?.licence}.`}
      />
      {data.me?.administrator && <Checkbox name="builtIn" label={t.forEveryone} defaultChecked />}
    </ChangeForm>
  );
}
