import { useMemo, type ReactNode } from "react";
import { useShortcut } from "#editing/use-shortcut.ts";
import type { Case } from "#engine/cases.ts";
import { useFormat, useMessages } from "#i18n/client.tsx";
import { Button } from "#ui/button.tsx";
import { Notice } from "#ui/notice.tsx";
import { Changes } from "./controls/changes.tsx";
import { Dates } from "./controls/dates.tsx";
import { Inputs } from "./controls/inputs.tsx";
import { Panel } from "./controls/panel.tsx";
import { Parameters } from "./controls/parameters.tsx";
import { UncertaintyFields } from "./controls/uncertainty.tsx";
import { isUncertain } from "./draft/draft.ts";
import type { Editing } from "./draft/use-draft.ts";
import { messages } from "./messages.ts";
import { Overlay } from "./results/overlay.tsx";
import { Timeline } from "./timeline/timeline.tsx";
import styles from "./workbench.module.css";

interface Props {
  editing: Editing;
  /** Drawn beside the draft, the baseline first. Keep it between renders. */
  references: Case[];
  firstOutput?: string;
  /** Whose datasets can feed an input. */
  teamId?: string;
  /** Beside Undo and Redo. */
  choices?: ReactNode;
  actions: ReactNode;
  /** Under the bar: what to do next, and why something was refused. */
  children?: ReactNode;
}

function UndoButtons({ editing: { undo, redo } }: { editing: Editing }): ReactNode {
  const t = useMessages(messages);
  const step = (event: KeyboardEvent, take?: () => void): void => {
    // A name being typed, as in a dialog, has the browser's own undo.
    if (event.target instanceof Element && event.target.closest("dialog, [name], [role=combobox]"))
      return;
    event.preventDefault();
    take?.();
  };
  useShortcut("z", (event) => step(event, event.shiftKey ? redo : undo));
  useShortcut("y", (event) => step(event, redo));
  return (
    <>
      <Button variant="quiet" disabled={!undo} onClick={undo}>
        {t.undo}
      </Button>
      <Button variant="quiet" disabled={!redo} onClick={redo}>
        {t.redo}
      </Button>
    </>
  );
}

function MissingInputs({ editing: { setting, draft } }: { editing: Editing }): ReactNode {
  const t = useMessages(messages);
  const format = useFormat();
  const missing = (setting.fit?.inputs ?? []).filter(
    (name) => !draft.inputs.some((input) => input.name === name),
  );
  return (
    missing.length > 0 && <Notice tone="warning">{t.missingInputs(format.list(missing))}</Notice>
  );
}

function Controls({ editing, teamId }: Pick<Props, "editing" | "teamId">): ReactNode {
  const t = useMessages(messages).panels;
  const format = useFormat();
  const { setting, draft } = editing;
  const { inputs, parameters } = draft;
  const hasData = setting.model.inputs.length > 0 || (teamId && setting.datasets.length > 0);
  const fitNeedsInputs = (setting.fit?.inputs.length ?? 0) > 0;
  return (
    <div className={styles.controls}>
      <Panel open title={t.changes}>
        <Changes editing={editing} />
      </Panel>
      <Panel open title={t.dates}>
        <Dates editing={editing} />
      </Panel>
      <Panel title={t.uncertainty} gist={isUncertain(draft.uncertainty) ? t.withBands : t.none}>
        <UncertaintyFields editing={editing} />
      </Panel>
      {hasData && (
        <Panel
          open={fitNeedsInputs}
          title={t.data}
          gist={format.list(inputs.map(({ name }) => name))}
        >
          <Inputs editing={editing} teamId={teamId} />
        </Panel>
      )}
      <Panel
        open
        title={t.parameters}
        gist={parameters.length > 0 ? t.changed(parameters.length) : ""}
      >
        <Parameters editing={editing} />
      </Panel>
    </div>
  );
}

/** A draft's controls beside its results. The scenario editor and the play page differ in the rest. */
export function Workbench(props: Props): ReactNode {
  const { editing, references, firstOutput, teamId, choices, actions, children } = props;
  const { setting, draft, asCase, mistake, endGesture } = editing;
  const cases = useMemo(() => [...references, asCase], [references, asCase]);
  const datasets = useMemo(
    () => setting.datasets.filter(({ id }) => !draft.datasetId || id === draft.datasetId),
    [setting, draft.datasetId],
  );
  return (
    <div className={styles.workbench} onPointerUpCapture={endGesture} onBlurCapture={endGesture}>
      <div className={styles.bar}>
        <div>
          <UndoButtons editing={editing} />
          {choices}
        </div>
        <div>{actions}</div>
      </div>
      {children}
      <MissingInputs editing={editing} />
      <div className={styles.bench}>
        <div className={styles.stage}>
          <Overlay
            {...{ cases, datasets, firstOutput }}
            obstacle={mistake?.message}
            outputs={setting.model.outputs}
            timeline={(series, switches) => <Timeline {...{ editing, series, switches }} />}
          />
        </div>
        <Controls editing={editing} teamId={teamId} />
      </div>
    </div>
  );
}
