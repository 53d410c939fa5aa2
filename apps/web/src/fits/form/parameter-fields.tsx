import type { ReactNode } from "react";
import { useLocale, useMessages } from "#i18n/client.tsx";
import { writeTypedNumber } from "#i18n/typed-number.ts";
import { Select } from "#ui/field.tsx";
import { NumberField } from "#ui/number-field.tsx";
import { Section } from "#ui/page.tsx";
import { ItemPicker } from "#workspace/item-picker.tsx";
import styles from "../fits.module.css";
import { messages as names } from "../messages.ts";
import type { FitSettings } from "../settings.ts";
import type { DraftProps, FreeRow } from "./draft.ts";
import { messages } from "./messages.ts";
import { optionsOf } from "#ui/options.ts";
import type { Definition } from "./queries.ts";

interface Props extends DraftProps {
  definition: Definition;
  settings?: FitSettings;
  free: FreeRow[] | null;
}

function ParameterRow(props: Props & { parameter: FitSettings["parameters"][number] }): ReactNode {
  const { draft, update, errorAt, definition, parameter } = props;
  const { name, suggestedBounds, source } = parameter;
  const [t, { sources }] = [useMessages(messages), useMessages(names)];
  const locale = useLocale();
  const { meaning, unit } = definition.parameters.find((each) => each.name === name) ?? {};
  const free = props.free ?? [];
  const row = free.find((each) => each.name === name);
  const typed = draft.values.find((each) => each.name === name);
  const hasStages = draft.way === "STAGES";
  const { later: laterRole, ...roles } = t.roles;
  // A default or an inherited population would be some other place's, and the API refuses it.
  const isLacking = name === definition.population && source !== "REGION";
  const usual = isLacking ? null : parameter.value;

  function setFree(patch: Partial<FreeRow> | null): void {
    const [lower = null, upper = null] = suggestedBounds;
    const own = patch ? [{ name, lower, upper, later: false, ...row, ...patch }] : [];
    update({ free: [...free.filter((each) => each !== row), ...own] });
  }

  return (
    <div role="group" aria-label={name} className={styles.parameter}>
      <p>
        <strong>{name}</strong>
        <small>{[meaning, unit].filter(Boolean).join(" · ")}</small>
      </p>
      <Select
        label={t.role}
        value={row ? (row.later && hasStages ? "later" : "free") : "held"}
        options={optionsOf(hasStages ? { ...roles, later: laterRole } : roles)}
        onChange={({ target }) =>
          setFree(target.value === "held" ? null : { later: target.value === "later" })
        }
      />
      {row ? (
        <>
          <NumberField
            required
            label={t.lower}
            error={errorAt(`free.${name}`) ?? errorAt(`laterStages[0].free.${name}`)}
            value={row.lower}
            onChange={(lower) => setFree({ lower })}
          />
          <NumberField
            required
            label={t.upper}
            value={row.upper}
            onChange={(upper) => setFree({ upper })}
          />
        </>
      ) : (
        <NumberField
          label={t.value}
          required={isLacking}
          hint={isLacking ? t.noPopulation : sources[typed?.value == null ? source : "GIVEN"]}
          error={errorAt(`parameters.${name}`)}
          placeholder={usual === null ? undefined : writeTypedNumber(usual, locale)}
          value={typed ? typed.value : usual}
          onChange={(value) =>
            update({ values: [...draft.values.filter((each) => each !== typed), { name, value }] })
          }
        />
      )}
    </div>
  );
}

export function ParameterFields(props: Props): ReactNode {
  const { draft, update, errorAt, teamId, settings } = props;
  const t = useMessages(messages);
  return (
    <Section title={t.parameters} lead={t.parametersLead}>
      <ItemPicker
        kind="PARAMETER_SET"
        teamId={teamId}
        modelId={draft.model?.id}
        label={t.inherit}
        hint={t.inheritHint}
        error={errorAt("inheritFromId")}
        value={draft.parent}
        onChange={(parent) => update({ parent })}
      />
      {settings?.parameters.map((parameter) => (
        <ParameterRow key={parameter.name} {...props} parameter={parameter} />
      ))}
    </Section>
  );
}
