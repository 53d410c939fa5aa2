import type { Model } from "@cenario/model";
import type { CalendarDate } from "@cenario/model/calendar";
import { useMemo, useState, type ReactNode } from "react";
import { useMessages } from "#i18n/client.tsx";
import type { Observations } from "#scenarios/draft/draft.ts";
import { Overlay } from "#scenarios/results/overlay.tsx";
import { Switch } from "#scenarios/results/switch.tsx";
import { Row } from "#ui/page.tsx";
import { messages } from "../messages.ts";

const NO_DATASETS: Observations[] = [];

interface Props {
  document: string;
  model: Model;
  start: CalendarDate;
  obstacle?: string;
}

/** A run at the document's default values. */
export function Preview({ document, model, start, obstacle }: Props): ReactNode {
  const t = useMessages(messages);
  const [days, setDays] = useState<keyof typeof t.horizons>("180");
  const cases = useMemo(
    () => [{ name: t.defaults, document, scenario: { start, days: Number(days) } }],
    [document, start, days, t],
  );
  return (
    <>
      <Overlay cases={cases} obstacle={obstacle} outputs={model.outputs} datasets={NO_DATASETS} />
      <Row gap={3}>
        <span className="muted">{t.previewOf}</span>
        <Switch label={t.horizon} labels={t.horizons} value={days} onChange={setDays} />
      </Row>
    </>
  );
}
