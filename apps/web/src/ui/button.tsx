import type { ComponentProps, ReactNode } from "react";
import styles from "./button.module.css";
import { Link } from "./link.tsx";

interface Look {
  variant?: "primary" | "secondary" | "quiet" | "danger";
  size?: "normal" | "small";
}

type ButtonProps = Look & ComponentProps<"button"> & { busy?: boolean };

export function Button({ variant, size, busy, disabled, ...props }: ButtonProps): ReactNode {
  return (
    <button
      type="button"
      className={styles.button}
      data-variant={variant}
      data-size={size}
      aria-busy={busy}
      disabled={busy || disabled}
      {...props}
    />
  );
}

type ButtonLinkProps = Look & ComponentProps<"a"> & { href: string };

/** With `download` it is a plain link, since a file is not a page to navigate to. */
export function ButtonLink({ variant, size, ...props }: ButtonLinkProps): ReactNode {
  const Anchor = props.download ? "a" : Link;
  return <Anchor className={styles.button} data-variant={variant} data-size={size} {...props} />;
}
