"use client";

import type { ReactNode, SyntheticEvent } from "react";
import { useMessages } from "#i18n/client.tsx";
import { useTranslate } from "#translation/client.ts";
import { Button } from "#ui/button.tsx";
import { Notice } from "#ui/notice.tsx";
import { Card } from "#ui/page.tsx";
import styles from "../data.module.css";
import { messages } from "./messages.ts";
import { OptionField } from "./option-fields.tsx";
import { OPTION_NAMES, optionOf } from "./option-text.ts";
import type { Options, Preview } from "./preview.ts";

interface Props {
  problem: NonNullable<Preview["problem"]>;
  options: Options;
  onAnswer: (options: Options) => void;
}

/** A refusal of the reader's, as a question if an option would settle it. */
export function Question({ problem, options, onAnswer }: Props): ReactNode {
  const t = useMessages(messages);
  const cause = useTranslate()(problem.message);
  const name = OPTION_NAMES.find((one) => one === problem.option);
  if (!name) {
    return (
      <Notice tone="danger" title={t.unreadable}>
        {cause}
      </Notice>
    );
  }
  const submit = (event: SyntheticEvent<HTMLFormElement>): void => {
    event.preventDefault();
    onAnswer({
      ...options,
      [name]: optionOf(name, new FormData(event.currentTarget).get(name) as string),
    });
  };
  return (
    <Card>
      <h2>{t.question}</h2>
      <p role="status" className="muted">
        {cause}
      </p>
      <form key={name} className={styles.controls} onSubmit={submit}>
        <OptionField name={name} options={options} mapping={null} />
        <Button type="submit" variant="primary">
          {t.answer}
        </Button>
      </form>
    </Card>
  );
}
