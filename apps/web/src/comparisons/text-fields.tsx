import { memo, useDeferredValue, type ReactNode } from "react";
import { useMessages } from "#i18n/client.tsx";
import { TextArea } from "#ui/field.tsx";
import { Fieldset } from "#ui/fieldset.tsx";
import { Markdown } from "#ui/markdown.tsx";
import { Tabs } from "#ui/tabs.tsx";
import { messages } from "./messages.ts";

const Preview = memo(Markdown);

interface Props {
  text: string;
  onChange: (text: string) => void;
  error?: string;
}

export function TextFields({ text, onChange, error }: Props): ReactNode {
  const t = useMessages(messages);
  const previewed = useDeferredValue(text);
  const editor = (
    <TextArea
      label={t.markdown}
      hint={t.markdownHint}
      rows={8}
      value={text}
      onChange={({ target }) => onChange(target.value)}
    />
  );
  const preview = previewed ? <Preview>{previewed}</Preview> : <p className="muted">{t.noText}</p>;
  return (
    <Fieldset legend={t.text} hint={t.textHint} error={error}>
      <Tabs
        label={t.text}
        tabs={[
          { label: t.write, content: editor },
          { label: t.preview, content: preview },
        ]}
      />
    </Fieldset>
  );
}
