"use client";

import { useState, type ComponentProps, type ReactNode } from "react";
import { Button } from "./button.tsx";
import { Dialog } from "./dialog.tsx";

interface Props extends Pick<ComponentProps<typeof Button>, "variant" | "size"> {
  label: string;
  /** The dialog's, where the label alone would not say what it acts on. */
  title?: string;
  children: (close: () => void) => ReactNode;
}

/** A button whose action is confirmed or filled in within a dialog. */
export function DialogButton({ label, title, children, ...look }: Props): ReactNode {
  const [open, setOpen] = useState(false);
  const close = (): void => setOpen(false);
  return (
    <>
      <Button {...look} onClick={() => setOpen(true)}>
        {label}
      </Button>
      <Dialog open={open} onClose={close} title={title ?? label}>
        {open && children(close)}
      </Dialog>
    </>
  );
}
