"use client";

import { datesOf, readingsOn, type TimeSeries } from "@cenario/charts";
import { Fragment, type ReactNode } from "react";
import { useFormat, useMessages } from "#i18n/client.tsx";
import { Table } from "#ui/table.tsx";
import { messages } from "./messages.ts";
import { Swatch } from "./swatch.tsx";

/** The numbers that `TimeSeriesPlot` draws. In the browser, so that they are sent only once. */
export function TimeSeriesTable({
  series,
  weekly,
}: {
  series: TimeSeries;
  weekly?: boolean;
}): ReactNode {
  const t = useMessages(messages);
  const format = useFormat();
  const rows = datesOf(series).map((date) => ({ date, readings: readingsOn(series, date) }));
  return (
    <Table label={series.description} tall>
      <thead>
        <tr>
          <th scope="col">{weekly ? t.weekEnding : t.date}</th>
          {rows[0]?.readings.map(({ kind, label, pen, bands }, index) => (
            <Fragment key={index}>
              <th scope="col" data-numeric>
                <Swatch pen={pen} dot={kind === "observed"} />
                {label}
              </th>
              {bands.map((band) => (
                <th key={band.label} scope="col" data-numeric>
                  {label}
                  <small>{band.label}</small>
                </th>
              ))}
            </Fragment>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ date, readings }) => (
          <tr key={date}>
            <th scope="row" style={{ whiteSpace: "nowrap" }}>
              {format.date(date)}
            </th>
            {readings.map(({ value, bands }, index) => (
              <Fragment key={index}>
                <td data-numeric>{format.number(value)}</td>
                {bands.map(({ label, lower, upper }) => (
                  <td key={label} data-numeric>
                    {t.range(format.number(lower), format.number(upper))}
                  </td>
                ))}
              </Fragment>
            ))}
          </tr>
        ))}
      </tbody>
    </Table>
  );
}
