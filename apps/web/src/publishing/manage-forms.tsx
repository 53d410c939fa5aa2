"use client";

import type { ReactNode } from "react";
import { graphql } from "#graphql/graphql.ts";
import { useMessages } from "#i18n/client.tsx";
import { DialogButton } from "#ui/dialog-button.tsx";
import { TextArea } from "#ui/field.tsx";
import { ChangeForm } from "#workspace/change-form.tsx";
import { useChange } from "#workspace/use-change.ts";
import { messages } from "./messages.ts";

const SetListed = graphql(`
  mutation SetListed($slug: String!, $listed: Boolean!) {
    setPublicationListed(slug: $slug, listed: $listed) {
      slug
    }
  }
`);

const Withdraw = graphql(`
  mutation Withdraw($slug: String!, $reason: String!) {
    withdrawPublication(slug: $slug, reason: $reason) {
      slug
    }
  }
`);

const Reinstate = graphql(`
  mutation Reinstate($slug: String!) {
    reinstatePublication(slug: $slug) {
      slug
    }
  }
`);

export function ListingForm({ slug, listed }: { slug: string; listed: boolean }): ReactNode {
  const t = useMessages(messages);
  const change = useChange(SetListed);
  return (
    <ChangeForm
      change={change}
      variant="secondary"
      label={listed ? t.unlist : t.list}
      onSubmit={() => change.run({ slug, listed: !listed })}
    />
  );
}

export function WithdrawButton({ slug }: { slug: string }): ReactNode {
  const t = useMessages(messages);
  const change = useChange(Withdraw);
  return (
    <DialogButton variant="danger" label={t.withdraw}>
      {(close) => (
        <ChangeForm
          change={change}
          variant="danger"
          label={t.withdraw}
          onSubmit={(typed) => change.run({ slug, reason: typed("reason") }, close)}
        >
          <TextArea
            label={t.reason}
            hint={t.reasonHint}
            name="reason"
            rows={3}
            required
            error={change.errorAt("reason")}
          />
        </ChangeForm>
      )}
    </DialogButton>
  );
}

export function ReinstateForm({ slug }: { slug: string }): ReactNode {
  const t = useMessages(messages);
  const change = useChange(Reinstate);
  return (
    <ChangeForm
      change={change}
      variant="secondary"
      label={t.reinstate}
      onSubmit={() => change.run({ slug })}
    />
  );
}
