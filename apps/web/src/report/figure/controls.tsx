import { penOf } from "@cenario/charts";
import type { ReactNode } from "react";
import { Swatch } from "#chart/swatch.tsx";
import { Button } from "#ui/button.tsx";
import { Checkbox, Select, TextField } from "#ui/field.tsx";
import { LinkTabs } from "#ui/link-tabs.tsx";
import type { ShownChart } from "../load-charts.ts";
import type { Reading } from "../reading.ts";
import { addressOf, spanOf, writeView, type View } from "../view.ts";
import styles from "./figure.module.css";
import { messages } from "./messages.ts";
import { ViewForm } from "./view-form.tsx";

interface Props {
  reading: Reading;
  shown: ShownChart;
}

function paramsExcept({ reading, shown }: Props, names: string[]): [string, string][] {
  return [...writeView(reading.report, shown.view)].filter(([name]) => !names.includes(name));
}

/** What is drawn, and how. */
export function Toolbar(props: Props): ReactNode {
  const { report, path, locale } = props.reading;
  const { view, chart } = props.shown;
  const t = messages[locale];

  function segments<Key extends keyof View>(
    key: Key,
    label: string,
    options: [View[Key], string][],
  ): ReactNode {
    const links = options.map(([value, text]) => ({
      href: addressOf(path, report, { ...view, [key]: value }),
      label: text,
      current: view[key] === value,
    }));
    return <LinkTabs look="segments" label={label} links={links} />;
  }

  const outputs = report.outputs.map(({ name, label }) => ({ value: name, label }));
  return (
    <div className={`${styles.toolbar} screen-only`}>
      <ViewForm
        path={path}
        kept={paramsExcept(props, ["output"])}
        current={[["output", view.output]]}
        className={styles.inline}
      >
        <Select name="output" label={t.output} options={outputs} defaultValue={view.output} />
        <noscript>
          <Button type="submit" size="small">
            {t.apply}
          </Button>
        </noscript>
      </ViewForm>
      {chart.output.kind === "CUMULATIVE" &&
        segments("quantity", t.quantity, [
          ["LEVEL", t.quantities.LEVEL],
          ["NEW", t.quantities.NEW],
        ])}
      {segments("period", t.period, [
        ["DAY", t.periods.DAY],
        ["EPI_WEEK", t.periods.EPI_WEEK],
      ])}
      {!view.table &&
        segments("scale", t.scale, [
          ["LINEAR", t.scales.LINEAR],
          ["LOG", t.scales.LOG],
        ])}
      {segments("table", t.display, [
        [false, t.chart],
        [true, t.table],
      ])}
    </div>
  );
}

/** Which scenarios, observations and dates are in. */
export function Filters(props: Props): ReactNode {
  const { report, path, embedPath, locale } = props.reading;
  const { scenarios, later, from = "", to = "" } = props.shown.view;
  const t = messages[locale];
  const { first, last } = spanOf(report);
  const current: [string, string][] = [
    ...scenarios.map((position): [string, string] => ["scenario", String(position)]),
    ["later", later ? "1" : ""],
    ["from", from || first],
    ["to", to || last],
  ];
  const kept = paramsExcept(
    props,
    current.map(([name]) => name),
  );
  return (
    <ViewForm path={path} kept={kept} current={current} className={`${styles.filters} screen-only`}>
      <div role="group" aria-label={t.scenarios} className={styles.choices}>
        {report.scenarios.map(({ position, name }) => (
          <Checkbox
            key={position}
            name="scenario"
            value={position}
            defaultChecked={scenarios.includes(position)}
            label={
              <span>
                <Swatch pen={penOf(position)} />
                {name}
              </span>
            }
          />
        ))}
        {embedPath && (
          <Checkbox role="switch" name="later" value="1" defaultChecked={later} label={t.later} />
        )}
      </div>
      <div className={styles.inline}>
        <TextField
          type="date"
          name="from"
          label={t.from}
          min={first}
          max={last}
          defaultValue={from || first}
        />
        <TextField
          type="date"
          name="to"
          label={t.to}
          min={first}
          max={last}
          defaultValue={to || last}
        />
        <Button type="submit" size="small">
          {t.apply}
        </Button>
      </div>
    </ViewForm>
  );
}
