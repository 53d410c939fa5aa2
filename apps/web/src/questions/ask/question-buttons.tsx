"use client";

import type { ReactNode } from "react";
import { graphql } from "#graphql/graphql.ts";
import { useMessages } from "#i18n/client.tsx";
import { ChangeForm } from "#workspace/change-form.tsx";
import { useChange } from "#workspace/use-change.ts";
import type { Draft } from "./draft.ts";
import { messages } from "./messages.ts";

const AddQuestion = graphql(`
  mutation AddQuestion($id: ID!, $revision: Int!, $question: QuestionInput!) {
    addQuestion(id: $id, revision: $revision, question: $question) {
      id
    }
  }
`);

const RemoveQuestion = graphql(`
  mutation RemoveQuestion($id: ID!, $revision: Int!, $position: Int!) {
    removeQuestion(id: $id, revision: $revision, position: $position) {
      id
    }
  }
`);

interface Revised {
  id: string;
  revision: number;
}

export function AddButton(variables: Revised & { question: Draft }): ReactNode {
  const t = useMessages(messages);
  const add = useChange(AddQuestion);
  return <ChangeForm change={add} label={t.add} onSubmit={() => add.run(variables)} />;
}

export function RemoveButton(variables: Revised & { position: number }): ReactNode {
  const t = useMessages(messages);
  const remove = useChange(RemoveQuestion);
  return (
    <ChangeForm
      change={remove}
      label={t.remove}
      variant="secondary"
      onSubmit={() => remove.run(variables)}
    />
  );
}
