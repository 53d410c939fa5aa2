"use client";

import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { useMutation } from "urql";
import { errorMessage } from "#graphql/errors.ts";
import { graphql } from "#graphql/graphql.ts";
import { useMessages } from "#i18n/client.tsx";
import { Button } from "#ui/button.tsx";
import { Dialog } from "#ui/dialog.tsx";
import { Select } from "#ui/field.tsx";
import { Notice } from "#ui/notice.tsx";
import { Row, Stack } from "#ui/page.tsx";
import { messages } from "./messages.ts";

const ForkPublication = graphql(`
  mutation ForkPublication($slug: String!, $version: Int!, $teamId: ID!) {
    forkPublication(slug: $slug, version: $version, teamId: $teamId) {
      id
    }
  }
`);

interface Props {
  slug: string;
  version: number;
  teams: { id: string; name: string }[];
}

export function ForkButton({ slug, version, teams }: Props): ReactNode {
  const t = useMessages(messages);
  const router = useRouter();
  const [open, setOpen] = useState(false);
  const [teamId, setTeamId] = useState(teams[0]?.id);
  const [{ fetching, data, error }, forkPublication] = useMutation(ForkPublication);

  async function fork(teamId: string): Promise<void> {
    const copy = (await forkPublication({ slug, version, teamId })).data?.forkPublication;
    if (copy) router.push(`/comparisons/${encodeURIComponent(copy.id)}`);
  }

  return (
    <div className="needs-script">
      <Button size="small" onClick={() => setOpen(true)}>
        {t.fork}
      </Button>
      <Dialog open={open} onClose={() => setOpen(false)} title={t.fork}>
        <Stack>
          <p>{t.forkLead}</p>
          {teamId === undefined ? (
            <Notice>{t.noTeam}</Notice>
          ) : (
            <>
              <Select
                label={t.team}
                options={teams.map(({ id, name }) => ({ value: id, label: name }))}
                value={teamId}
                onChange={({ target }) => setTeamId(target.value)}
              />
              {error && <Notice tone="danger">{errorMessage(error)}</Notice>}
              <Row>
                <Button
                  variant="primary"
                  busy={fetching || Boolean(data)}
                  onClick={() => void fork(teamId)}
                >
                  {t.copy}
                </Button>
              </Row>
            </>
          )}
        </Stack>
      </Dialog>
    </div>
  );
}
