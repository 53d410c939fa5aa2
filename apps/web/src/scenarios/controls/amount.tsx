import { useRef, type ReactNode } from "react";
import { useFormat, useMessages } from "#i18n/client.tsx";
import type { FieldText } from "#ui/field.tsx";
import { NumberField } from "#ui/number-field.tsx";
import { messages } from "./messages.ts";
import { tidy } from "./slider-span.ts";

type Props = FieldText & {
  value: number | undefined;
  min?: number;
  max?: number;
  integer?: boolean;
  placeholder?: string;
} & (
    | { optional?: false; onChange: (value: number) => void }
    | { optional: true; onChange: (value: number | undefined) => void }
  );

/** A number field that gives NaN while its text is unacceptable, so no earlier number stands in. */
export function Amount(props: Props): ReactNode {
  const { value, optional, onChange, error, ...field } = props;
  const t = useMessages(messages);
  const format = useFormat();
  const box = useRef<HTMLDivElement>(null);
  const [min, max] = [field.min, field.max].map((end) =>
    Number.isFinite(end) ? format.precise(end) : undefined,
  );

  function report(typed: number | null): void {
    const isEmpty = box.current?.querySelector("input")?.value.trim() === "";
    if (optional && isEmpty) onChange(undefined);
    else onChange(typed ?? NaN);
  }

  return (
    <div ref={box}>
      <NumberField
        {...field}
        required={!optional}
        value={value === undefined || Number.isNaN(value) ? null : value}
        error={Number.isNaN(value) ? t.enterNumber(min, max) : error}
        onChange={report}
      />
    </div>
  );
}

type PercentProps = FieldText & { share: number; max?: number; onChange: (share: number) => void };

export function Percent({ share, onChange, ...field }: PercentProps): ReactNode {
  return (
    <Amount
      {...field}
      min={0}
      value={tidy(share * 100)}
      onChange={(percent: number) => onChange(tidy(percent / 100))}
    />
  );
}
