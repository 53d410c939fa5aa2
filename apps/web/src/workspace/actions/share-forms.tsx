import type { ReactNode } from "react";
import { graphql } from "#graphql/graphql.ts";
import { useMessages } from "#i18n/client.tsx";
import { Notice } from "#ui/notice.tsx";
import { ChangeForm } from "../change-form.tsx";
import { ItemLinks } from "../item-links.tsx";
import { useChange } from "../use-change.ts";
import type { ActionProps } from "./action-props.ts";
import { messages } from "./messages.ts";
import { WithRelations } from "./with-relations.tsx";

const Share = graphql(`
  mutation Share($id: ID!, $revision: Int!, $withDependencies: Boolean!) {
    shareItem(id: $id, revision: $revision, withDependencies: $withDependencies) {
      id
    }
  }
`);

const Unshare = graphql(`
  mutation Unshare($id: ID!, $revision: Int!) {
    unshareItem(id: $id, revision: $revision) {
      id
    }
  }
`);

export function ShareForm({ item: { id, revision }, onDone }: ActionProps): ReactNode {
  const t = useMessages(messages);
  const share = useChange(Share);
  return (
    <WithRelations id={id}>
      {({ dependencies }) => {
        const hidden = dependencies.filter(({ visibility }) => visibility === "PRIVATE");
        const withDependencies = hidden.length > 0;
        return (
          <ChangeForm
            change={share}
            label={t.actions.share}
            onSubmit={() => share.run({ id, revision, withDependencies }, onDone)}
          >
            <p>{t.shareLead}</p>
            {withDependencies && (
              <Notice tone="warning" title={t.alsoPublic}>
                <ItemLinks items={hidden} />
              </Notice>
            )}
          </ChangeForm>
        );
      }}
    </WithRelations>
  );
}

export function UnshareForm({ item: { id, revision }, onDone }: ActionProps): ReactNode {
  const t = useMessages(messages);
  const unshare = useChange(Unshare);
  return (
    <ChangeForm
      change={unshare}
      label={t.actions.unshare}
      onSubmit={() => unshare.run({ id, revision }, onDone)}
    >
      <p>{t.unshareLead}</p>
    </ChangeForm>
  );
}
