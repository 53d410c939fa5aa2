import { penOf } from "@cenario/charts";
import type { Output } from "@cenario/model";
import type { ReactNode } from "react";
import { Swatch } from "#chart/swatch.tsx";
import { useFormat, useMessages } from "#i18n/client.tsx";
import { useTranslate } from "#translation/client.ts";
import { Notice } from "#ui/notice.tsx";
import { Table } from "#ui/table.tsx";
import { messages } from "./messages.ts";
import { titleOf } from "./series-of.ts";
import { summaryRows, type Cell } from "./summary-rows.ts";
import type { Result } from "./use-results.ts";

function Figure({ cell }: { cell?: Cell }): ReactNode {
  return (
    <td data-numeric>
      {cell?.text}
      {cell?.notes?.map((note) => note && <small key={note}>{note}</small>)}
    </td>
  );
}

function Cautions({ result }: { result: Result }): ReactNode {
  const t = useMessages(messages);
  const translate = useTranslate();
  const format = useFormat();
  const { scenarios } = result.output;
  const ofDraws = scenarios.flatMap(({ draws }, index) => {
    if (!draws) return [];
    const { name } = result.input.cases[index];
    const { failed, count, offCentre, chaos, method } = draws;
    return [
      failed.count > 0 &&
        t.failedDraws(
          name,
          format.number(failed.count),
          format.number(count),
          translate(failed.reasons[0].reason),
        ),
      offCentre.length > 0 && t.offCentre(name, format.list(offCentre)),
      chaos && method === "sampling" && t.handedOver(name),
    ];
  });
  const caveats = (scenarios.at(-1)?.versusBaseline?.caveats ?? []).map((each) => t.caveats[each]);
  const cautions = [...caveats, ...ofDraws].filter(Boolean);
  return cautions.length > 0 && <Notice tone="warning">{cautions.join(" ")}</Notice>;
}

export function Summary(props: { result: Result; output: Output; outputs: Output[] }): ReactNode {
  const { result, output, outputs } = props;
  const t = useMessages(messages);
  const format = useFormat();
  const { cases } = result.input;
  const against = t.against(cases[cases.length - 1].name, cases[0].name);
  const versus = result.output.scenarios.at(-1)?.versusBaseline;
  const averted = (["cases", "deaths"] as const).flatMap((total) => {
    const { count, date } = versus?.averted[total] ?? {};
    if (!count || !date || Math.abs(count.central) < 0.5) return [];
    const say = count.central > 0 ? t.fewer : t.more;
    return say(
      format.number(Math.round(Math.abs(count.central))),
      t.totals[total],
      format.date(date),
    );
  });
  return (
    <>
      <Table label={t.summary}>
        <thead>
          <tr>
            <th scope="col">{titleOf(result, output, t)}</th>
            {cases.map(({ name }, pen) => (
              <th key={pen} scope="col" data-numeric>
                <Swatch pen={penOf(pen)} />
                {name}
              </th>
            ))}
            {versus && (
              <th scope="col" data-numeric>
                {cases.length > 2 ? against : t.difference}
              </th>
            )}
          </tr>
        </thead>
        <tbody>
          {summaryRows(result, output, outputs, { t, format }).map((row, index) => (
            <tr key={index}>
              <th scope="row">{row.label}</th>
              {row.cells.map((cell, pen) => (
                <Figure key={pen} cell={cell} />
              ))}
              {versus && <Figure cell={row.difference} />}
            </tr>
          ))}
        </tbody>
      </Table>
      {averted.length > 0 && (
        <p className="muted">
          {against}: {format.list(averted)}.
        </p>
      )}
      <Cautions result={result} />
    </>
  );
}
