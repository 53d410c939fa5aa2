"use client";

import { useEffect, useRef, useState, type ReactNode } from "react";
import { useLocale } from "#i18n/client.tsx";
import type { Locale } from "#i18n/locale.ts";
import { parseTypedNumber, writeTypedNumber } from "#i18n/typed-number.ts";
import { TextField, type FieldText } from "./field.tsx";
import { messages } from "./messages.ts";

interface Rules {
  min?: number;
  max?: number;
  integer?: boolean;
  required?: boolean;
}

interface Props extends FieldText, Rules {
  value: number | null;
  /** Gets null while the text is empty or unacceptable; the field then holds back its form. */
  onChange: (value: number | null) => void;
  /** Submits the value with a decimal point, whatever was typed. */
  name?: string;
  placeholder?: string;
  disabled?: boolean;
}

function read(text: string, rules: Rules, locale: Locale): { value?: number; problem?: string } {
  const t = messages[locale];
  const write = (value: number): string => writeTypedNumber(value, locale);
  const { min = -Infinity, max = Infinity, integer, required } = rules;
  const typed = parseTypedNumber(text);
  if (typed.kind === "empty") return required ? { problem: t.required } : {};
  if (typed.kind === "invalid") return { problem: t.notANumber };
  if (typed.kind === "ambiguous") {
    return { problem: t.ambiguous(write(typed.asDecimal), write(typed.asThousands)) };
  }
  if (integer && !Number.isInteger(typed.value)) return { problem: t.notWhole };
  if (typed.value < min) return { problem: t.atLeast(write(min)) };
  if (typed.value > max) return { problem: t.atMost(write(max)) };
  return { value: typed.value };
}

/** Takes a decimal point or comma, and asks when the text could mean two numbers. */
export function NumberField(props: Props): ReactNode {
  const { value, onChange, name, error, min, max, integer, ...field } = props;
  const locale = useLocale();
  const input = useRef<HTMLInputElement>(null);
  const [draft, setDraft] = useState<string | null>(null);
  const [hasLeft, setHasLeft] = useState(false);
  const [lastValue, setLastValue] = useState(value);
  const rules = { min, max, integer, required: props.required };

  // A value from outside, such as a slider's or an undo's, replaces what was typed.
  if (!Object.is(value, lastValue)) {
    setLastValue(value);
    if (draft !== null && (read(draft, rules, locale).value ?? null) !== value) setDraft(null);
  }

  const text = draft ?? (value === null ? "" : writeTypedNumber(value, locale));
  const { problem } = read(text, rules, locale);
  useEffect(() => input.current?.setCustomValidity(problem ?? ""), [problem]);

  return (
    <>
      <TextField
        {...field}
        ref={input}
        // Phones' decimal keypads have no minus sign.
        inputMode={min !== undefined && min >= 0 ? "decimal" : "text"}
        autoComplete="off"
        value={text}
        error={(hasLeft && problem) || error}
        onBlur={() => setHasLeft(true)}
        onInvalid={() => setHasLeft(true)}
        onChange={({ target }) => {
          setDraft(target.value);
          setHasLeft(false);
          onChange(read(target.value, rules, locale).value ?? null);
        }}
      />
      {name && <input type="hidden" name={name} value={value ?? ""} />}
    </>
  );
}
