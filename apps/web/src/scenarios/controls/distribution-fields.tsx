import type { Parameter } from "@cenario/model";
import type { Distribution } from "@cenario/model/uncertainty";
import type { ReactNode } from "react";
import { useFormat, useMessages } from "#i18n/client.tsx";
import { Select } from "#ui/field.tsx";
import { Amount, Percent } from "./amount.tsx";
import styles from "./controls.module.css";
import { optionsOf } from "#ui/options.ts";
import { uncertaintyMessages } from "./uncertainty-messages.ts";

type Kind = Distribution["kind"];
type NumberName = "min" | "max" | "mean" | "median" | "mode" | "sd" | "sdLog";

const NUMBERS: Record<Kind, NumberName[]> = {
  within: [],
  uniform: ["min", "max"],
  normal: ["mean", "sd"],
  "log-normal": ["median", "sdLog"],
  triangular: ["min", "mode", "max"],
};

/** Left empty, these follow the scenario's value. */
const CENTRES: NumberName[] = ["mean", "median", "mode"];

/** About a tenth of the value wide on either side. */
export function newDistribution(kind: Kind, range: Parameter, value: number): Distribution {
  const parameter = range.name;
  const short = (number: number): number => Number(number.toPrecision(3));
  const width = Math.abs(value) / 10 || Math.min(1, range.max - range.min) / 10;
  if (kind === "within") return { parameter, kind, relative: 0.1 };
  if (kind === "normal") return { parameter, kind, sd: short(width) };
  if (kind === "log-normal") return { parameter, kind, sdLog: 0.1 };
  const min = Math.max(range.min, short(value - width));
  return { parameter, kind, min, max: Math.min(range.max, short(value + width)) };
}

interface Props {
  distribution: Distribution;
  parameter: Parameter;
  /** The scenario's value of the parameter. */
  value: number;
  errorAt: (suffix: string) => string | undefined;
  onChange: (distribution: Distribution, gesture?: string) => void;
}

export function DistributionFields(props: Props): ReactNode {
  const { distribution, parameter, value, errorAt, onChange } = props;
  const t = useMessages(uncertaintyMessages);
  const format = useFormat();
  const numbers: Partial<Record<NumberName, number>> & { kind: Kind } = distribution;
  return (
    <div className={styles.pair}>
      <Select
        label={t.shape}
        value={distribution.kind}
        options={optionsOf(t.kinds)}
        error={errorAt("")}
        onChange={({ target }) => onChange(newDistribution(target.value as Kind, parameter, value))}
      />
      {distribution.kind === "within" && (
        <Percent
          label={t.within}
          max={100}
          share={distribution.relative}
          onChange={(relative) => onChange({ ...distribution, relative }, "relative")}
        />
      )}
      {NUMBERS[distribution.kind].map((name) => {
        const field = {
          label: t.numbers[name],
          value: numbers[name],
          error: errorAt(`.${name}`),
          onChange: (number?: number) => onChange({ ...distribution, [name]: number }, name),
        };
        return CENTRES.includes(name) ? (
          <Amount key={name} optional placeholder={format.precise(value)} {...field} />
        ) : (
          <Amount key={name} {...field} />
        );
      })}
    </div>
  );
}
