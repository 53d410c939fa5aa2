import type { ReactNode } from "react";
import { graphql } from "#graphql/graphql.ts";
import { useMessages } from "#i18n/client.tsx";
import { ChangeForm } from "../change-form.tsx";
import { useChange } from "../use-change.ts";
import type { ActionProps } from "./action-props.ts";
import { messages } from "./messages.ts";

const SetArchived = graphql(`
  mutation SetArchived($id: ID!, $revision: Int!, $archive: Boolean!) {
    archiveItem(id: $id, revision: $revision) @include(if: $archive) {
      id
    }
    unarchiveItem(id: $id, revision: $revision) @skip(if: $archive) {
      id
    }
  }
`);

export function ArchiveForm({ item: { id, revision, archived }, onDone }: ActionProps): ReactNode {
  const t = useMessages(messages);
  const change = useChange(SetArchived);
  return (
    <ChangeForm
      change={change}
      label={archived ? t.actions.unarchive : t.actions.archive}
      onSubmit={() => change.run({ id, revision, archive: !archived }, onDone)}
    >
      <p>{archived ? t.unarchiveLead : t.archiveLead}</p>
    </ChangeForm>
  );
}
