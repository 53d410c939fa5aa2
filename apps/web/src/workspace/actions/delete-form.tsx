import type { ReactNode } from "react";
import { graphql } from "#graphql/graphql.ts";
import { useFormat, useMessages } from "#i18n/client.tsx";
import { Stack } from "#ui/page.tsx";
import { ChangeForm } from "../change-form.tsx";
import { LIST_PATHS } from "../href-of.ts";
import { ItemLinks } from "../item-links.tsx";
import { useChange } from "../use-change.ts";
import type { ActionProps } from "./action-props.ts";
import { messages } from "./messages.ts";
import { WithRelations } from "./with-relations.tsx";

const Delete = graphql(`
  mutation Delete($id: ID!, $revision: Int!) {
    deleteItem(id: $id, revision: $revision)
  }
`);

export function DeleteForm({ item: { id, revision, kind, name } }: ActionProps): ReactNode {
  const t = useMessages(messages);
  const format = useFormat();
  const remove = useChange(Delete);
  return (
    <WithRelations id={id}>
      {({ usedBy: { nodes, totalCount } }) =>
        totalCount > 0 ? (
          <Stack>
            <p>{t.inUse(name)}</p>
            <ItemLinks items={nodes} />
            {totalCount > nodes.length && (
              <p>{t.andMore(format.number(totalCount - nodes.length))}</p>
            )}
            <p>{t.inUseHelp}</p>
          </Stack>
        ) : (
          <ChangeForm
            change={remove}
            variant="danger"
            label={t.deleteForGood}
            onSubmit={() => remove.run({ id, revision }, () => LIST_PATHS[kind])}
          >
            <p>{t.deleteLead(name)}</p>
          </ChangeForm>
        )
      }
    </WithRelations>
  );
}
