import type { ReactNode } from "react";
import { useQuery } from "urql";
import { errorMessage } from "#graphql/errors.ts";
import { graphql } from "#graphql/graphql.ts";
import { useLocale, useMessages } from "#i18n/client.tsx";
import { Select, TextArea } from "#ui/field.tsx";
import { Fieldset } from "#ui/fieldset.tsx";
import { Notice } from "#ui/notice.tsx";
import { Loading } from "#ui/progress.tsx";
import { ItemPicker } from "#workspace/item-picker.tsx";
import type { ChangeState } from "#workspace/use-change.ts";
import type { SetDraft } from "./draft.ts";
import { messages } from "./messages.ts";
import { ParameterFields } from "./parameter-set.ts";
import { ValueFields } from "./value-fields.tsx";

const WhatSetsStartFrom = graphql(
  `
    query WhatSetsStartFrom($modelId: ID!, $number: Int, $parentId: ID!, $locale: String) {
      model(id: $modelId) {
        versions {
          number
        }
        version(number: $number) {
          number
          definition(locale: $locale) {
            ...ParameterFields
          }
        }
      }
      parent: parameterSet(id: $parentId) {
        resolvedValues {
          name
          value
          origin
        }
      }
    }
  `,
  [ParameterFields],
);

interface Props {
  teamId: string;
  modelId: string;
  setId?: string;
  draft: SetDraft;
  edit: (change: Partial<SetDraft>) => void;
  change: ChangeState;
}

function OriginFields({ draft, edit, change }: Props): ReactNode {
  const t = useMessages(messages);
  if (draft.origin === "FIT") return <Notice>{t.editingFit}</Notice>;
  const origins = ["TYPED", "PUBLISHED"] as const;
  return (
    <Fieldset legend={t.whereFrom}>
      <Select
        label={t.origin}
        options={origins.map((value) => ({ value, label: t.origins[value] }))}
        value={draft.origin}
        onChange={({ target }) => edit({ origin: origins[target.selectedIndex] })}
      />
      <TextArea
        label={t.source}
        hint={t.sourceHint}
        rows={2}
        value={draft.source}
        onChange={({ target }) => edit({ source: target.value })}
        error={change.errorAt("source")}
      />
    </Fieldset>
  );
}

/** All of a set's form that depends on its model. */
export function SetFields(props: Props): ReactNode {
  const { teamId, modelId, setId, draft, edit, change } = props;
  const t = useMessages(messages);
  const locale = useLocale();
  const [{ data, error }] = useQuery({
    query: WhatSetsStartFrom,
    variables: { modelId, number: draft.modelVersion, parentId: draft.parent?.id ?? "", locale },
  });
  if (error) return <Notice tone="danger">{errorMessage(error)}</Notice>;
  if (!data?.model) return <Loading />;
  const { versions, version } = data.model;
  return (
    <>
      {versions.length > 1 && (
        <Select
          label={t.version}
          options={versions.map(({ number }) => ({ value: `${number}`, label: `${number}` }))}
          value={draft.modelVersion ?? version.number}
          onChange={({ target }) => edit({ modelVersion: Number(target.value) })}
          error={change.errorAt("modelVersion")}
        />
      )}
      <ItemPicker
        label={t.parent}
        hint={t.parentHint}
        kind="PARAMETER_SET"
        {...{ teamId, modelId }}
        except={setId ? [setId] : []}
        value={draft.parent}
        onChange={(parent) => edit({ parent })}
        error={change.errorAt("parentId")}
      />
      <ValueFields
        definition={version.definition}
        inherited={data.parent?.resolvedValues.filter(({ origin }) => origin !== "DEFAULT") ?? []}
        values={draft.values}
        onChange={(values) => edit({ values })}
        change={change}
      />
      <OriginFields {...props} />
    </>
  );
}
