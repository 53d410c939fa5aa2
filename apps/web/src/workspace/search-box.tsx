import type { ReactNode } from "react";
import { getMessages } from "#i18n/server.ts";
import { Button } from "#ui/button.tsx";
import { TextField } from "#ui/field.tsx";
import { messages } from "./messages.ts";
import styles from "./workspace.module.css";

interface Props {
  path: string;
  search?: string;
  /** Other parameters of the address, to keep. */
  keep?: Record<string, string>;
  autoFocus?: boolean;
}

/** Puts `?search=` in the address, with or without JavaScript. */
export async function SearchBox({ path, search, keep = {}, autoFocus }: Props): Promise<ReactNode> {
  const t = await getMessages(messages);
  return (
    <form role="search" action={path} className={styles.search}>
      {Object.entries(keep).map(([name, value]) => (
        <input key={name} type="hidden" name={name} value={value} />
      ))}
      <TextField
        key={search}
        type="search"
        name="search"
        label={<span className="visually-hidden">{t.searchLabel}</span>}
        placeholder={t.searchLabel}
        defaultValue={search}
        autoFocus={autoFocus}
      />
      <Button type="submit">{t.search}</Button>
    </form>
  );
}
