import { useState } from "react";

interface Drafting<Draft> {
  /** What the form opened with, whatever the page has loaded since. */
  initial: Draft;
  draft: Draft;
  isEdited: boolean;
  edit: (change: Partial<Draft>) => void;
}

/** What a form holds until it is saved. */
export function useDraft<Draft extends object>(start: Draft): Drafting<Draft> {
  const [initial] = useState(start);
  const [draft, setDraft] = useState(start);
  const isEdited = JSON.stringify(draft) !== JSON.stringify(initial);
  return {
    initial,
    draft,
    isEdited,
    edit: (change) => setDraft((held) => ({ ...held, ...change })),
  };
}
