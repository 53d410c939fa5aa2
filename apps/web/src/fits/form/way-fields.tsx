import type { ReactNode } from "react";
import { useFormat, useMessages } from "#i18n/client.tsx";
import { Button } from "#ui/button.tsx";
import { Checkbox, TextField } from "#ui/field.tsx";
import { NumberField } from "#ui/number-field.tsx";
import { Columns } from "#ui/page.tsx";
import styles from "../fits.module.css";
import { messages as names } from "../messages.ts";
import type { DraftProps, Way } from "./draft.ts";
import { messages } from "./messages.ts";
import { RegionFields } from "./region-fields.tsx";
import { SeriesPicker } from "./series-picker.tsx";

function WeeklyFields({ draft, update, errorAt, teamId }: DraftProps): ReactNode {
  const t = useMessages(messages);
  return (
    <Columns>
      <TextField
        type="date"
        label={t.weeklyFrom}
        hint={t.weeklyHint}
        error={errorAt("weekly.from")}
        value={draft.weeklyFrom}
        onChange={({ target }) => update({ weeklyFrom: target.value })}
      />
      <SeriesPicker
        {...{ draft, teamId }}
        label={t.against}
        error={errorAt("weekly.against")}
        value={draft.against}
        onChange={(against) => update({ against })}
      />
    </Columns>
  );
}

function BacktestFields({ draft, update, errorAt }: DraftProps): ReactNode {
  const t = useMessages(messages);
  const { date, list } = useFormat();
  const rules = { required: true, integer: true, min: 1, max: 365 };
  return (
    <div className={styles.fields}>
      <NumberField
        {...rules}
        label={t.daysAhead}
        error={errorAt("backtest")}
        value={draft.daysAhead}
        onChange={(daysAhead) => update({ daysAhead })}
      />
      {draft.cutOffs ? (
        <p>
          {t.cutOffs(list(draft.cutOffs.map(date)))}{" "}
          <Button size="small" onClick={() => update({ cutOffs: null })}>
            {t.spaceEvenly}
          </Button>
        </p>
      ) : (
        <NumberField
          {...rules}
          label={t.every}
          value={draft.every}
          onChange={(every) => update({ every })}
        />
      )}
    </div>
  );
}

export function WayFields(props: DraftProps): ReactNode {
  const { draft, update } = props;
  const [t, { way, ways }] = [useMessages(messages), useMessages(names)];
  return (
    <>
      <fieldset className={styles.ways}>
        <legend>{way}</legend>
        {(Object.keys(ways) as Way[]).map((each) => (
          <Checkbox
            key={each}
            type="radio"
            name="way"
            checked={draft.way === each}
            onChange={() => update({ way: each })}
            label={
              <span>
                {ways[each]} <span className="muted">· {t.wayHints[each]}</span>
              </span>
            }
          />
        ))}
      </fieldset>
      {draft.way === "WEEKLY" && <WeeklyFields {...props} />}
      {draft.way === "BACKTEST" && <BacktestFields {...props} />}
      {draft.way === "REGIONS" && <RegionFields {...props} />}
    </>
  );
}
