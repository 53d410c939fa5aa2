"use client";

import { useRouter } from "next/navigation";
import { useRef, useState, useTransition } from "react";
import { useClient, type AnyVariables, type DocumentInput } from "urql";
import { failureOf, messageAt, type Failure } from "./failure.ts";

/** How a change stands. `ChangeForm` and `Problem` show it. */
export interface ChangeState {
  /** True until the page that follows the change has arrived. */
  busy: boolean;
  failure?: Failure;
  /** For a field's `error`. What no field shows, `ChangeForm` shows above its button. */
  errorAt: (field: string) => string | undefined;
  /** Forgets the failure and refreshes the page, keeping what was typed. */
  catchUp: () => void;
  /** From `useSave`, once someone else has saved first. */
  conflict?: { itemId: string; acceptOverwrite: () => void };
}

/**
 * What follows a change: an address to go to, one to `load` afresh because the account or the team
 * has changed, or `false` for nothing. By default the page is refreshed.
 */
type Then<Data> = (data: Data) => string | { load: string } | false | void;

export interface Change<Data, Variables> extends ChangeState {
  /** Resolves to nothing if the change was refused. It never rejects. */
  run: (variables: Variables, then?: Then<Data>) => Promise<Data | undefined>;
}

/**
 * A mutation, with its errors sorted by field.
 *
 *     const create = useChange(CreateRegion);
 *     <ChangeForm change={create} label={t.create} onSubmit={() =>
 *       create.run({ teamId, input }, (data) => hrefOf(data.createRegion))}>
 *       <TextField error={create.errorAt("name")} … />
 */
export function useChange<Data, Variables extends AnyVariables>(
  document: DocumentInput<Data, Variables>,
): Change<Data, Variables> {
  const client = useClient();
  const router = useRouter();
  const [sending, setSending] = useState(false);
  const [navigating, startTransition] = useTransition();
  const [failure, setFailure] = useState<Failure>();

  async function run(variables: Variables, then?: Then<Data>): Promise<Data | undefined> {
    setSending(true);
    setFailure(undefined);
    const { data, error } = await client.mutation(document, variables);
    if (error || !data) {
      setFailure(error && failureOf(error));
      setSending(false);
      return undefined;
    }
    follow(then?.(data));
    return data;
  }

  function follow(next: ReturnType<Then<Data>>): void {
    if (typeof next === "object") return location.assign(next.load);
    setSending(false);
    if (next !== false) startTransition(() => (next ? router.push(next) : router.refresh()));
  }

  function catchUp(): void {
    setFailure(undefined);
    follow();
  }

  const errorAt = (field: string): string | undefined => messageAt(failure, field);
  return { run, busy: sending || navigating, failure, errorAt, catchUp };
}

interface Revised {
  id: string;
  revision: number;
}

/**
 * `useChange` for an `update…` mutation that selects `revision`. It supplies `$id`, and as
 * `$revision` the one that the form began from or last saved, whatever the page has loaded since.
 * So a colleague's change is always a conflict, and is overwritten only by choice.
 */
export function useSave<
  Data extends Record<string, { revision: number }>,
  Variables extends Revised,
>(
  document: DocumentInput<Data, Variables>,
  item: Revised,
): Change<Data, Omit<Variables, keyof Revised>> {
  const change = useChange(document);
  const revision = useRef(item.revision);
  const theirs = change.failure?.code === "CONFLICT" ? change.failure.revision : undefined;
  return {
    ...change,
    run: (variables, then) =>
      change.run({ ...variables, id: item.id, revision: revision.current } as Variables, (data) => {
        revision.current = Object.values(data)[0]?.revision ?? revision.current;
        return then?.(data);
      }),
    conflict:
      theirs === undefined
        ? undefined
        : { itemId: item.id, acceptOverwrite: () => void (revision.current = theirs) },
  };
}
