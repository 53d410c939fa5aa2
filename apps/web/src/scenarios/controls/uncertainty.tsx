import {
  DEFAULT_DRAWS,
  DEFAULT_SEED,
  UNCERTAINTY_LIMITS,
  type Method,
} from "@cenario/model/uncertainty";
import type { ReactNode } from "react";
import { useFormat, useMessages } from "#i18n/client.tsx";
import { Button } from "#ui/button.tsx";
import { Checkbox, Select } from "#ui/field.tsx";
import { isUncertain, valueOf, type DraftUncertainty } from "../draft/draft.ts";
import { messageAt } from "../draft/to-engine.ts";
import type { Editing } from "../draft/use-draft.ts";
import { Amount, Percent } from "./amount.tsx";
import styles from "./controls.module.css";
import { DistributionFields, newDistribution } from "./distribution-fields.tsx";
import { optionsOf } from "#ui/options.ts";
import { parameterOptions } from "./options.ts";
import { uncertaintyMessages } from "./uncertainty-messages.ts";

interface PartProps {
  editing: Editing;
  update: (patch: Partial<DraftUncertainty>, gesture?: string) => void;
  /** Names that the fit or a distribution has. A parameter may be uncertain in one way only. */
  taken: string[];
}

function FromFit({ editing, update }: PartProps): ReactNode {
  const t = useMessages(uncertaintyMessages);
  const format = useFormat();
  const { fromFit, parameters, distributions } = editing.draft.uncertainty;
  const fitted = editing.setting.fit?.draws?.parameters;
  if (!fitted && !fromFit) return null;
  const isFree = (name: string): boolean => !fitted?.includes(name);
  return (
    <Checkbox
      label={fitted ? t.fromFit(format.list(fitted)) : t.fitMissing}
      checked={fromFit}
      onChange={({ target }) =>
        update({
          fromFit: target.checked,
          parameters: parameters.filter(isFree),
          distributions: distributions.filter(({ parameter }) => isFree(parameter)),
        })
      }
    />
  );
}

function Within({ editing, update, taken }: PartProps): ReactNode {
  const t = useMessages(uncertaintyMessages);
  const { parameters, relative } = editing.draft.uncertainty;
  const toggled = (name: string): string[] =>
    parameters.includes(name) ? parameters.filter((each) => each !== name) : [...parameters, name];
  return (
    <fieldset className={styles.card}>
      <legend>{t.evenly}</legend>
      <div className={styles.choices}>
        {editing.setting.model.parameters.map(({ name, meaning }) => (
          <Checkbox
            key={name}
            label={<code title={meaning}>{name}</code>}
            checked={parameters.includes(name)}
            disabled={taken.includes(name) && !parameters.includes(name)}
            onChange={() => update({ parameters: toggled(name) })}
          />
        ))}
      </div>
      {parameters.length > 0 && (
        <Percent
          label={t.within}
          max={100}
          share={relative}
          onChange={(relative) => update({ relative }, "relative")}
        />
      )}
    </fieldset>
  );
}

function Distributions({ editing, update, taken }: PartProps): ReactNode {
  const t = useMessages(uncertaintyMessages);
  const { setting, draft, mistake } = editing;
  const { parameters, distributions } = draft.uncertainty;
  const all = setting.model.parameters;
  const free = all.filter(({ name }) => !taken.includes(name));

  function add(name: string): void {
    const parameter = free.find((each) => each.name === name);
    if (!parameter) return;
    const added = newDistribution("normal", parameter, valueOf(setting, draft, name));
    update({
      distributions: [...distributions, added],
      parameters: parameters.filter((each) => each !== name),
    });
  }

  return (
    <>
      {distributions.map((distribution, index) => {
        const name = distribution.parameter;
        const parameter = all.find((each) => each.name === name);
        return (
          <div key={name} role="group" aria-label={t.distributionOf(name)} className={styles.card}>
            <header>
              <strong>{t.distributionOf(name)}</strong>
              <Button
                size="small"
                variant="quiet"
                onClick={() => update({ distributions: distributions.toSpliced(index, 1) })}
              >
                {t.remove}
              </Button>
            </header>
            {parameter && (
              <DistributionFields
                {...{ distribution, parameter }}
                value={valueOf(setting, draft, name)}
                errorAt={(suffix) =>
                  messageAt(mistake, `uncertainty.distributions[${index}]${suffix}`)
                }
                onChange={(changed, gesture) =>
                  update({ distributions: distributions.with(index, changed) }, gesture)
                }
              />
            )}
          </div>
        );
      })}
      {free.length > 0 && (
        <Select
          label={t.addDistribution}
          value=""
          options={[{ value: "", label: t.choose }, ...parameterOptions(free)]}
          onChange={({ target }) => add(target.value)}
        />
      )}
    </>
  );
}

function Drawing({ editing, update }: PartProps): ReactNode {
  const t = useMessages(uncertaintyMessages);
  const { method, draws, seed } = editing.draft.uncertainty;
  return (
    <>
      <Select
        label={t.method}
        value={method}
        hint={t.methodHints[method]}
        options={optionsOf(t.methods)}
        onChange={({ target }) => update({ method: target.value as Method })}
      />
      <div className={styles.pair}>
        <Amount
          optional
          integer
          label={t.draws}
          placeholder={String(DEFAULT_DRAWS)}
          min={2}
          max={UNCERTAINTY_LIMITS.draws}
          value={draws}
          onChange={(draws) => update({ draws }, "draws")}
        />
        <Amount
          optional
          integer
          label={t.seed}
          placeholder={String(DEFAULT_SEED)}
          min={0}
          max={2 ** 31 - 1}
          value={seed}
          onChange={(seed) => update({ seed }, "seed")}
        />
      </div>
    </>
  );
}

export function UncertaintyFields({ editing }: { editing: Editing }): ReactNode {
  const t = useMessages(uncertaintyMessages);
  const { uncertainty } = editing.draft;
  const fitted = (uncertainty.fromFit && editing.setting.fit?.draws?.parameters) || [];
  const part: PartProps = {
    editing,
    taken: [...fitted, ...uncertainty.distributions.map(({ parameter }) => parameter)],
    update: (patch, gesture) =>
      editing.edit(
        { uncertainty: { ...uncertainty, ...patch } },
        gesture && `uncertainty.${gesture}`,
      ),
  };
  return (
    <>
      <p className={styles.note}>{t.lead}</p>
      <FromFit {...part} />
      <Within {...part} />
      <Distributions {...part} />
      {isUncertain(uncertainty) && <Drawing {...part} />}
    </>
  );
}
