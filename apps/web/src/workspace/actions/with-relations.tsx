import type { ReactNode } from "react";
import { useQuery } from "urql";
import { errorMessage } from "#graphql/errors.ts";
import { graphql, type ResultOf } from "#graphql/graphql.ts";
import { useMessages } from "#i18n/client.tsx";
import { Notice } from "#ui/notice.tsx";
import { Loading } from "#ui/progress.tsx";
import { ItemName } from "../item.ts";
import { messages } from "./messages.ts";

const Relations = graphql(
  `
    query Relations($id: ID!) {
      item(id: $id) {
        dependencies {
          ...ItemName
        }
        usedBy {
          totalCount
          nodes {
            ...ItemName
          }
        }
      }
    }
  `,
  [ItemName],
);

interface Props {
  id: string;
  children: (relations: NonNullable<ResultOf<typeof Relations>["item"]>) => ReactNode;
}

/** What an item uses and what uses it, as they stand when a dialog opens. */
export function WithRelations({ id, children }: Props): ReactNode {
  const t = useMessages(messages);
  const [{ data, error }] = useQuery({ query: Relations, variables: { id } });
  if (error) return <Notice tone="danger">{errorMessage(error)}</Notice>;
  if (!data) return <Loading />;
  return data.item ? children(data.item) : <Notice tone="danger">{t.gone}</Notice>;
}
