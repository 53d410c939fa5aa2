"use client";

import type { ReactNode } from "react";
import { graphql } from "#graphql/graphql.ts";
import { ChangeForm } from "../change-form.tsx";
import { useChange } from "../use-change.ts";

const Restore = graphql(`
  mutation Restore($id: ID!, $revision: Int!, $toRevision: Int!) {
    restoreItem(id: $id, revision: $revision, toRevision: $toRevision) {
      id
    }
  }
`);

interface Props {
  id: string;
  revision: number;
  toRevision: number;
  label: string;
  /** The item's page, which then shows the outcome. */
  href: string;
}

export function RestoreButton({ label, href, ...variables }: Props): ReactNode {
  const restore = useChange(Restore);
  return (
    <ChangeForm
      change={restore}
      variant="secondary"
      label={label}
      onSubmit={() => restore.run(variables, () => href)}
    />
  );
}
