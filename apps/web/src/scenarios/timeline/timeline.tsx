import { layOutTimeSeries, penOf, type TimeSeries } from "@cenario/charts";
import { parameterPath, type TriggerSwitch } from "@cenario/model";
import { addDays, isCalendarDate } from "@cenario/model/calendar";
import { useMemo, type MouseEvent, type ReactNode } from "react";
import { FitWidth } from "#chart/fit-width.tsx";
import { useFormat, useMessages } from "#i18n/client.tsx";
import { withChange } from "../draft/draft.ts";
import { newChange } from "../draft/new-change.ts";
import type { Editing } from "../draft/use-draft.ts";
import { chartHeight } from "../results/chart-height.ts";
import { axisOf, type Axis } from "./axis.ts";
import { ChangeTrack } from "./change-track.tsx";
import { CombinedEffect } from "./combined-effect.tsx";
import { messages } from "./messages.ts";
import styles from "./timeline.module.css";

interface Props {
  editing: Editing;
  /** The chart above, whose time axis the timeline shares. */
  series: TimeSeries;
  switches: TriggerSwitch[];
}

function AddLane({
  editing: { setting, draft, edit },
  axis,
}: {
  editing: Editing;
  axis: Axis;
}): ReactNode {
  const t = useMessages(messages);
  if (!setting.model.parameters.some(({ changeable }) => changeable)) return null;

  function add({ clientX, currentTarget, detail }: MouseEvent): void {
    const day = Math.round(
      (clientX - currentTarget.getBoundingClientRect().left) / axis.pixelsPerDay,
    );
    const isByKeyboard = detail === 0;
    const change = newChange(setting, draft, isByKeyboard ? undefined : addDays(axis.start, day));
    if (change) edit({ changes: withChange(draft.changes, change) });
  }

  const style = { marginLeft: axis.left, width: axis.right - axis.left };
  return (
    <button type="button" className={styles.add} style={style} onClick={add}>
      {t.addHere}
    </button>
  );
}

function Effects({ editing, axis }: { editing: Editing; axis: Axis }): ReactNode {
  const { setting, draft, asCase, mistake } = editing;
  if (mistake) return null;
  const dated = draft.changes.filter(({ trigger }) => !trigger);
  return [...new Set(dated.map(({ parameter }) => parameter))].map((name) => (
    <CombinedEffect
      key={name}
      parameter={name}
      path={parameterPath(setting.model, asCase.scenario, name)}
      hasTriggers={draft.changes.some(({ parameter, trigger }) => trigger && parameter === name)}
      axis={axis}
    />
  ));
}

function Tracks({ editing, series, switches, width }: Props & { width: number }): ReactNode {
  const t = useMessages(messages);
  const format = useFormat();
  const layout = useMemo(
    () => layOutTimeSeries(series, { width, height: chartHeight(), format }),
    [series, width, format],
  );
  const { draft, edit } = editing;
  if (!isCalendarDate(draft.start) || Number.isNaN(draft.days) || layout.dates.length === 0)
    return null;
  const axis = axisOf(layout, draft);
  const { color } = penOf(series.lines.at(-1)?.pen ?? 0);
  return (
    <div role="group" aria-label={t.timeline} className={styles.timeline} style={{ color }}>
      {draft.changes.map(
        (change, index) =>
          isCalendarDate(change.from) &&
          isCalendarDate(change.until || change.from) && (
            <ChangeTrack
              key={change.key}
              {...{ change, axis }}
              number={index + 1}
              switches={switches.filter((each) => each.change === index)}
              onChange={(patch, grip) =>
                edit(
                  { changes: draft.changes.with(index, { ...change, ...patch }) },
                  `timeline.${grip}`,
                )
              }
            />
          ),
      )}
      <AddLane editing={editing} axis={axis} />
      <Effects editing={editing} axis={axis} />
    </div>
  );
}

export function Timeline(props: Props): ReactNode {
  return <FitWidth>{(width) => <Tracks {...props} width={width} />}</FitWidth>;
}
