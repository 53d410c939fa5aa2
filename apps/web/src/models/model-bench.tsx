import { translateModel, type Model } from "@cenario/model";
import type { CalendarDate } from "@cenario/model/calendar";
import { memo, useMemo, useState, type ReactNode } from "react";
import { useEngine, type Computation } from "#engine/use-engine.ts";
import { useLocale, useMessages } from "#i18n/client.tsx";
import { Notice } from "#ui/notice.tsx";
import { Loading } from "#ui/progress.tsx";
import { Tabs } from "#ui/tabs.tsx";
import { DocumentEditor } from "./document/document-editor.tsx";
import { messages } from "./messages.ts";
import styles from "./models.module.css";
import { Equations } from "./views/equations.tsx";
import { FlowDiagram } from "./views/flow-diagram.tsx";
import { Preview } from "./views/preview.tsx";

const TYPING_PAUSE_MS = 200;

export interface Writing {
  text: string;
  setText: (text: string) => void;
  check: Computation<"check">;
  /** Known to have mistakes. While it is being checked, saving is left to the server's own check. */
  isWrong: boolean;
}

export function useWriting(initial: string): Writing {
  const [text, setText] = useState(initial);
  const check = useEngine("check", text, { delayMs: TYPING_PAUSE_MS });
  return { text, setText, check, isWrong: check.status === "done" && !check.latest?.output.model };
}

interface ViewsProps {
  document: string;
  model: Model;
  today: CalendarDate;
  isOutdated: boolean;
}

const Views = memo(function Views({ document, model, today, isOutdated }: ViewsProps): ReactNode {
  const t = useMessages(messages);
  const locale = useLocale();
  const translated = useMemo(() => translateModel(model, locale), [model, locale]);
  const obstacle = isOutdated ? t.hasMistakes : undefined;
  const dated = (view: ReactNode): ReactNode => (
    <div className={styles.view}>
      {isOutdated && <Notice tone="warning">{t.lastGood}</Notice>}
      {view}
    </div>
  );
  const tabs = [
    {
      label: t.preview,
      content: <Preview {...{ document, obstacle }} model={translated} start={today} />,
    },
    { label: t.diagram, content: dated(<FlowDiagram model={translated} />) },
    { label: t.equations, content: dated(<Equations model={translated} />) },
  ];
  return <Tabs label={t.views} tabs={tabs} />;
});

/** A document beside what it means. The views keep to the last text that had no mistakes. */
export function ModelBench({
  writing,
  today,
}: {
  writing: Writing;
  today: CalendarDate;
}): ReactNode {
  const t = useMessages(messages);
  const { latest, fault } = writing.check;
  const [good, setGood] = useState<{ document: string; model: Model }>();
  if (latest?.output.model && latest.input !== good?.document) {
    setGood({ document: latest.input, model: latest.output.model });
  }
  const checked = useMemo(
    () => latest && { text: latest.input, problems: latest.output.problems },
    [latest],
  );
  const isOutdated = fault !== null || (latest !== null && !latest.output.model);
  const nothingYet = isOutdated ? <Notice>{t.hasMistakes}</Notice> : <Loading />;
  return (
    <div className={styles.bench}>
      <DocumentEditor value={writing.text} onChange={writing.setText} checked={checked} />
      <div className={styles.view}>
        {fault && <Notice tone="danger">{fault.message}</Notice>}
        {good ? <Views {...good} today={today} isOutdated={isOutdated} /> : nothingYet}
      </div>
    </div>
  );
}
