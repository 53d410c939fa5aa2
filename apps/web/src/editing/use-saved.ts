import { useState } from "react";

export interface Saved<Content> {
  content: Content;
  revision: number;
}

interface Tracked<Content> {
  /** What the edits began from, which a save must name. */
  saved: Saved<Content>;
  setSaved: (saved: Saved<Content>) => void;
  isEdited: boolean;
}

/**
 * Follows a stored item while it is edited. A newer revision is taken in when that loses nothing,
 * as after sharing it or restoring it with no edits open; otherwise saving meets the conflict.
 */
export function useSaved<Content>(
  stored: Saved<Content>,
  edited: Content,
  replace: (content: Content) => void,
  same: (a: Content, b: Content) => boolean = Object.is,
): Tracked<Content> {
  const [saved, setSaved] = useState(stored);
  const isEdited = !same(edited, saved.content);
  if (stored.revision > saved.revision) {
    if (same(stored.content, saved.content)) setSaved(stored);
    else if (!isEdited) {
      setSaved(stored);
      replace(stored.content);
    }
  }
  return { saved, setSaved, isEdited };
}
