"use client";

import type { ReactNode } from "react";
import { graphql } from "#graphql/graphql.ts";
import { useMessages } from "#i18n/client.tsx";
import { Checkbox, TextField } from "#ui/field.tsx";
import { Notice } from "#ui/notice.tsx";
import { Stack } from "#ui/page.tsx";
import { ChangeForm } from "#workspace/change-form.tsx";
import { useChange } from "#workspace/use-change.ts";
import { useDraft } from "#workspace/use-draft.ts";
import { messages } from "./messages.ts";
import type { Publication } from "./publication.ts";

const Publish = graphql(`
  mutation Publish($comparisonId: ID!, $input: PublishInput) {
    publish(comparisonId: $comparisonId, input: $input) {
      slug
    }
  }
`);

interface Props {
  comparisonId: string;
  /** Of the preview on the page. If anything has changed since, nothing is published. */
  checksum: string;
  teamName: string;
  /** The pages that the comparison has already. */
  publications: Publication[];
}

export function PublishForm({ comparisonId, checksum, teamName, publications }: Props): ReactNode {
  const t = useMessages(messages);
  const change = useChange(Publish);
  const standing = publications.find(({ withdrawal }) => withdrawal === null);
  const { draft, isEdited, edit } = useDraft({
    slug: standing?.slug ?? "",
    listed: standing?.listed ?? true,
    authors: standing?.version?.authors ?? teamName,
  });
  const slug = draft.slug.trim();
  const latest = publications.find((each) => each.slug === slug)?.version;
  const isUnchanged = latest?.checksum === checksum && latest.authors === draft.authors.trim();
  const isFirst = publications.length === 0;

  const submit = (): unknown =>
    change.run(
      { comparisonId, input: { ...draft, slug: slug || null, checksum } },
      ({ publish }) => `/p/${publish.slug}`,
    );

  const listing = (listed: boolean, name: string, help: string): ReactNode => (
    <Checkbox
      type="radio"
      name="listed"
      checked={draft.listed === listed}
      onChange={() => edit({ listed })}
      label={
        <span>
          <strong>{name}.</strong> {help}
        </span>
      }
    />
  );

  return (
    <ChangeForm
      change={change}
      isEdited={isEdited}
      label={latest && !isUnchanged ? t.publishVersion(latest.number + 1) : t.publish}
      onSubmit={submit}
    >
      <TextField
        label={t.authors}
        hint={t.authorsHint}
        required
        value={draft.authors}
        onChange={({ target }) => edit({ authors: target.value })}
        error={change.errorAt("authors")}
      />
      <TextField
        label={t.address}
        hint={isFirst && !slug ? t.slugOptional : t.slugHint(`/p/${slug}`, !!latest)}
        required={!isFirst}
        autoCapitalize="none"
        spellCheck={false}
        value={draft.slug}
        onChange={({ target }) => edit({ slug: target.value })}
        error={change.errorAt("slug")}
      />
      <div role="radiogroup" aria-label={t.listing}>
        <Stack gap={2}>
          {listing(true, t.listed, t.listedHelp)}
          {listing(false, t.unlisted, t.unlistedHelp)}
        </Stack>
      </div>
      {isUnchanged && <Notice>{t.unchanged(latest.number)}</Notice>}
    </ChangeForm>
  );
}
