import type { ReactNode } from "react";
import { Problem } from "#workspace/problem.tsx";
import type { ChangeState } from "#workspace/use-change.ts";

interface Props {
  change: ChangeState;
  itemId: string;
  /** Saves again over a colleague's revision. */
  onOverwrite: (revision: number) => void;
}

export function SaveProblem({ change, itemId, onOverwrite }: Props): ReactNode {
  const theirs = change.failure?.revision;
  if (theirs === undefined) return <Problem change={change} />;
  const conflict = { itemId, acceptOverwrite: () => {} };
  return <Problem change={{ ...change, conflict }} onRetry={() => onOverwrite(theirs)} />;
}
