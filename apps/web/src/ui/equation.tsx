import "katex/dist/katex.min.css";
import katex from "katex";
import { LRUCache } from "lru-cache";
import type { ReactNode } from "react";
import styles from "./equation.module.css";

/** Empty where KaTeX cannot set it. */
function typeset(tex: string): string {
  try {
    // Inline with display style, since only inline mathematics breaks to fit a phone.
    return katex.renderToString(`\\displaystyle ${tex}`, { strict: "ignore", maxSize: 10 });
  } catch {
    return "";
  }
}

const typesetEquations = new LRUCache<string, string>({
  maxSize: 5_000_000,
  sizeCalculation: (html, tex) => html.length + tex.length + 1,
  memoMethod: typeset,
});

/** Use it in server components where you can, so that readers do not download KaTeX. */
export function Equation({ tex, text }: { tex: string; text: string }): ReactNode {
  const html = typesetEquations.memo(tex);
  if (!html) return <code>{text}</code>;
  // KaTeX escapes its input, and its commands for links and HTML are off by default.
  return <div className={styles.equation} dangerouslySetInnerHTML={{ __html: html }} />;
}
