import { useId, type ComponentProps, type ReactNode } from "react";
import styles from "./field.module.css";

export interface FieldText {
  label: ReactNode;
  hint?: ReactNode;
  error?: string | null;
}

interface ControlProps {
  id: string;
  className?: string;
  "aria-describedby"?: string;
  "aria-invalid"?: true;
}

type FieldProps = FieldText & { children: (control: ControlProps) => ReactNode };

/** Ties a label, a hint and an error to any control. */
export function Field({ label, hint, error, children }: FieldProps): ReactNode {
  const id = useId();
  const described = [hint && `${id}-hint`, error && `${id}-error`].filter(Boolean).join(" ");
  return (
    <div className={styles.field}>
      <label htmlFor={id}>{label}</label>
      {children({
        id,
        className: styles.control,
        "aria-describedby": described || undefined,
        "aria-invalid": error ? true : undefined,
      })}
      {hint && (
        <p id={`${id}-hint`} className={styles.hint}>
          {hint}
        </p>
      )}
      {error && (
        <p id={`${id}-error`} role="alert" className={styles.error}>
          {error}
        </p>
      )}
    </div>
  );
}

export function TextField(props: FieldText & ComponentProps<"input">): ReactNode {
  const { label, hint, error, ...input } = props;
  return (
    <Field {...{ label, hint, error }}>{(control) => <input {...control} {...input} />}</Field>
  );
}

export function TextArea(props: FieldText & ComponentProps<"textarea">): ReactNode {
  const { label, hint, error, ...area } = props;
  return (
    <Field {...{ label, hint, error }}>
      {(control) => <textarea rows={5} {...control} {...area} />}
    </Field>
  );
}

type SelectProps = FieldText &
  ComponentProps<"select"> & { options: readonly { value: string; label: string }[] };

export function Select({ label, hint, error, options, ...select }: SelectProps): ReactNode {
  return (
    <Field {...{ label, hint, error }}>
      {(control) => (
        <select {...control} {...select}>
          {options.map((option) => (
            <option key={option.value} value={option.value}>
              {option.label}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}

type CheckboxProps = { label: ReactNode } & ComponentProps<"input">;

/** Also a radio button, with `type="radio"`. */
export function Checkbox({ label, ...input }: CheckboxProps): ReactNode {
  return (
    <label className={styles.checkbox}>
      <input type="checkbox" {...input} />
      {label}
    </label>
  );
}
