"use client";

import { useState, type ReactNode } from "react";
import { graphql } from "#graphql/graphql.ts";
import { useMessages } from "#i18n/client.tsx";
import { TextField } from "#ui/field.tsx";
import { Columns } from "#ui/page.tsx";
import { Loading } from "#ui/progress.tsx";
import { ChangeForm } from "#workspace/change-form.tsx";
import { messageAt } from "#workspace/failure.ts";
import { hrefOf } from "#workspace/href-of.ts";
import { useChange } from "#workspace/use-change.ts";
import { useDraft } from "#workspace/use-draft.ts";
import { messages as names } from "../messages.ts";
import { ChangeFields, InputFields } from "./course-fields.tsx";
import { freeRowsOf, type Draft } from "./draft.ts";
import { messages } from "./messages.ts";
import { ObservationFields } from "./observation-fields.tsx";
import { ParameterFields } from "./parameter-fields.tsx";
import { useDefinition, usePreview } from "./queries.ts";
import { SearchFields } from "./search-fields.tsx";
import { SubjectFields } from "./subject-fields.tsx";
import { fitInput } from "./to-input.ts";
import { WayFields } from "./way-fields.tsx";

const StartFit = graphql(`
  mutation StartFit($teamId: ID!, $input: FitInput!) {
    startFit(teamId: $teamId, input: $input) {
      id
    }
  }
`);

export function FitForm({ teamId, initial }: { teamId: string; initial: Draft }): ReactNode {
  const [t, { name }] = [useMessages(messages), useMessages(names)];
  const { draft, isEdited, edit: update } = useDraft(initial);
  const [sent, setSent] = useState<Draft>();
  const start = useChange(StartFit);
  const definition = useDefinition(draft.model?.id);
  const { settings, failure: doubt, fetching } = usePreview(teamId, draft);
  const free = draft.free ?? (settings ? freeRowsOf(settings) : null);
  // A refusal is about the draft that was sent, and goes once that is edited.
  const refusal = sent === draft ? start.failure : undefined;
  const errorAt = (field: string): string | undefined => messageAt(refusal ?? doubt, field);
  const common = { draft, update, errorAt, teamId };

  function submit(): void {
    setSent(draft);
    void start.run({ teamId, input: fitInput(draft, free) }, ({ startFit: { id } }) =>
      hrefOf({ kind: "FIT", id }),
    );
  }

  const isChosen = draft.model && draft.dataset;
  const change = { ...start, failure: refusal, busy: start.busy || fetching };
  return (
    <ChangeForm
      change={change}
      isEdited={isEdited}
      label={t.start}
      onSubmit={submit}
      cancelHref="/fits"
    >
      <SubjectFields {...common} />
      {!isChosen && <p className="muted">{t.chooseFirst}</p>}
      {isChosen && !definition && <Loading />}
      {isChosen && definition && (
        <>
          <WayFields {...common} />
          <ObservationFields {...common} {...{ definition, settings }} />
          <ParameterFields {...common} {...{ definition, settings, free }} />
          <InputFields {...common} definition={definition} />
          <ChangeFields {...common} definition={definition} />
          <SearchFields {...common} settings={settings} />
          <Columns>
            <TextField
              label={name}
              hint={t.nameHint}
              error={errorAt("name")}
              value={draft.name}
              onChange={({ target }) => update({ name: target.value })}
            />
          </Columns>
        </>
      )}
    </ChangeForm>
  );
}
