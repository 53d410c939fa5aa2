import type { ReactNode } from "react";
import ReactMarkdown, { type Components } from "react-markdown";
import remarkGfm from "remark-gfm";
import styles from "./markdown.module.css";

const components: Components = {
  // The page has its own first heading.
  h1: "h2",
  a: ({ href, children }) =>
    href ? (
      <a href={href} rel="nofollow ugc noreferrer">
        {children}
      </a>
    ) : (
      children
    ),
  // Loading an image would tell its host who reads the page.
  img: ({ alt }) => alt,
};

/** Users' text. HTML in it is shown as written, and an image as its description. */
export function Markdown({ children }: { children: string }): ReactNode {
  return (
    <div className={styles.prose}>
      <ReactMarkdown remarkPlugins={[remarkGfm]} components={components}>
        {children}
      </ReactMarkdown>
    </div>
  );
}
