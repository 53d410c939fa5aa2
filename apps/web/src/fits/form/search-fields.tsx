import type { ReactNode } from "react";
import { useMessages } from "#i18n/client.tsx";
import { Select } from "#ui/field.tsx";
import { NumberField } from "#ui/number-field.tsx";
import { Section } from "#ui/page.tsx";
import styles from "../fits.module.css";
import { messages as names } from "../messages.ts";
import type { FitSettings } from "../settings.ts";
import type { Draft, DraftProps } from "./draft.ts";
import { messages } from "./messages.ts";
import { optionsOf } from "#ui/options.ts";

export function SearchFields(props: DraftProps & { settings?: FitSettings }): ReactNode {
  const { draft, update, errorAt, settings } = props;
  const [t, words] = [useMessages(messages), useMessages(names)];
  const automatic = t.automatic(settings ? words.objectives[settings.objective] : "");
  return (
    <Section title={t.search}>
      <div className={styles.fields} data-wide>
        <Select
          label={words.objective}
          value={draft.objective ?? ""}
          options={optionsOf({ "": automatic, ...words.objectives })}
          onChange={({ target }) =>
            update({ objective: (target.value || null) as Draft["objective"] })
          }
        />
        <Select
          label={words.method}
          value={draft.method}
          options={optionsOf(words.methods)}
          onChange={({ target }) => update({ method: target.value as Draft["method"] })}
        />
        <NumberField
          integer
          min={0}
          max={2 ** 31 - 1}
          label={words.seed}
          value={draft.seed}
          onChange={(seed) => update({ seed })}
        />
        <NumberField
          integer
          min={1}
          label={t.budget}
          hint={t.budgetHint}
          error={errorAt("budgetSeconds")}
          value={draft.budgetSeconds}
          onChange={(budgetSeconds) => update({ budgetSeconds })}
        />
      </div>
    </Section>
  );
}
