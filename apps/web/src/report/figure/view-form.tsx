"use client";

import { useRouter } from "next/navigation";
import { useEffect, useRef, useTransition, type ReactNode, type SyntheticEvent } from "react";

type Entries = [name: string, value: string][];

interface Props {
  path: string;
  /** The parameters that the form carries along unchanged. */
  kept: Entries;
  /** What its own fields should show. */
  current: Entries;
  className?: string;
  children: ReactNode;
}

function show(form: HTMLFormElement, current: Entries): void {
  const params = new URLSearchParams(current);
  for (const field of form.querySelectorAll<HTMLInputElement>("select, input:not([type=hidden])")) {
    if (field.type === "checkbox") field.checked = params.getAll(field.name).includes(field.value);
    else field.value = params.get(field.name) ?? "";
  }
}

/** A plain GET form. With JavaScript, a choice applies at once and the page keeps its place. */
export function ViewForm({ path, kept, current, className, children }: Props): ReactNode {
  const router = useRouter();
  const form = useRef<HTMLFormElement>(null);
  const [pending, startTransition] = useTransition();
  // Links and the back button change the view too, and the fields must follow.
  useEffect(() => {
    if (form.current && !pending) show(form.current, current);
  }, [current, pending]);

  function submit(event: SyntheticEvent<HTMLFormElement>): void {
    event.preventDefault();
    const filled = [...new FormData(event.currentTarget)].filter(([, value]) => value !== "");
    const search = new URLSearchParams(filled as Entries).toString();
    startTransition(() => router.push(`${path}?${search}`, { scroll: false }));
  }

  function applyChoice({ target, currentTarget }: SyntheticEvent<HTMLFormElement>): void {
    // A date changes with every digit typed, so it waits for the button.
    if ((target as HTMLInputElement).type !== "date") currentTarget.requestSubmit();
  }

  return (
    <form
      ref={form}
      action={path}
      className={className}
      aria-busy={pending}
      onSubmit={submit}
      onChange={applyChoice}
    >
      {kept.map(([name, value], index) => (
        <input key={index} type="hidden" name={name} value={value} />
      ))}
      {children}
    </form>
  );
}
