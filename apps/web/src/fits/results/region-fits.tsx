import type { ReactNode } from "react";
import { getFormat, getLocale, getMessages } from "#i18n/server.ts";
import { Disclosure } from "#ui/disclosure.tsx";
import { Section, Stack } from "#ui/page.tsx";
import styles from "../fits.module.css";
import { labelOf, type FitTerms } from "../terms.ts";
import { WarningList } from "../warnings/warning-list.tsx";
import { Failures } from "./failures.tsx";
import type { Estimate, RegionFits } from "./fragments.ts";
import { messages } from "./messages.ts";
import { NumberTable } from "./number-table.tsx";

type Row = RegionFits["rows"][number];
type Peak = Row["peaks"][number];
type Column = { head: string; cell: (row: Row) => ReactNode };

interface Props {
  result: RegionFits;
  terms: FitTerms;
}

async function Cell(props: {
  text: string;
  note?: string | null;
  determined: boolean;
}): Promise<ReactNode> {
  const { text, note, determined } = props;
  const t = await getMessages(messages);
  return (
    <>
      <span className={determined ? undefined : styles.doubtful}>
        {text}
        {!determined && <abbr title={t.undetermined}>?</abbr>}
      </span>
      <small>{note}</small>
    </>
  );
}

export async function Amount({
  of,
}: {
  of?: Pick<Estimate, "value" | "interval" | "determined">;
}): Promise<ReactNode> {
  const [t, { number }] = await Promise.all([getMessages(messages), getFormat()]);
  if (!of) return number(null);
  const { value, interval, determined } = of;
  const note = interval && t.range(number(interval[0]), number(interval[1]));
  return <Cell text={number(value)} note={note} determined={determined} />;
}

async function PeakWindow({ peak }: { peak?: Peak }): Promise<ReactNode> {
  const [t, format] = await Promise.all([getMessages(messages), getFormat()]);
  if (!peak) return format.number(null);
  if (peak.stillRising) return t.stillRising;
  const span = ([from = "", to = ""]: string[]): string =>
    t.range(
      from.slice(0, 4) === to.slice(0, 4) ? format.dayAndMonth(from) : format.date(from),
      format.date(to),
    );
  const { window, dateInterval } = peak;
  const [first = "", last = ""] = window;
  const isInside = dateInterval?.every((date) => date >= first && date <= last) ?? false;
  return (
    <Cell text={span(window)} note={dateInterval && span(dateInterval)} determined={isInside} />
  );
}

async function columnsOf({ result: { rows }, terms }: Props): Promise<{
  outlook: Column[];
  estimates: Column[];
}> {
  const t = await getMessages(messages);
  const namesIn = (list: (row: Row) => string[]): string[] => [...new Set(rows.flatMap(list))];
  const named = (field: "values" | "estimates"): Column[] =>
    namesIn((row) => row[field].map(({ name }) => name)).map((name) => ({
      head: name,
      cell: (row) => <Amount of={row[field].find((each) => each.name === name)} />,
    }));
  const peaked = namesIn(({ peaks }) => peaks.map(({ output }) => output));
  const peakOf = (row: Row, name?: string): Peak | undefined =>
    row.peaks.find(({ output }) => output === name);
  const timing: Column = {
    head: t.peakWindow,
    cell: (row) => <PeakWindow peak={peakOf(row, peaked[0])} />,
  };
  const heights = peaked.map((name): Column => ({
    head: t.peakOf(labelOf(terms, name)),
    cell: (row) => <Amount of={peakOf(row, name)} />,
  }));
  return {
    outlook: [...named("values"), ...(peaked.length > 0 ? [timing] : []), ...heights],
    estimates: named("estimates"),
  };
}

export async function RegionFitsView(props: Props): Promise<ReactNode> {
  const { result, terms } = props;
  const [t, format, locale] = await Promise.all([getMessages(messages), getFormat(), getLocale()]);
  const { outlook, estimates } = await columnsOf(props);
  const table = (label: string, columns: Column[]): ReactNode => (
    <NumberTable
      label={label}
      heads={[t.region, ...columns.map(({ head }) => head)]}
      rows={result.rows.map((row) => [
        <>
          {row.name}
          {row.window && (
            <small>{t.range(format.date(row.window.first), format.date(row.window.last))}</small>
          )}
        </>,
        ...columns.map(({ cell }) => cell(row)),
      ])}
    />
  );
  const warned = result.rows.filter(({ warnings }) => warnings.length > 0);
  return (
    <>
      <Section title={t.regions} lead={t.regionsLead}>
        <Failures parts={result.rows} />
        {table(t.regions, outlook)}
      </Section>
      <Section title={t.estimates}>{table(t.estimates, estimates)}</Section>
      {warned.length > 0 && (
        <Section title={t.regionWarnings}>
          <Stack gap={2}>
            {warned.map(({ name, warnings }, index) => (
              <Disclosure
                key={index}
                summary={name}
                open={warnings.some(({ code }) => code === "POOR_FIT")}
              >
                <WarningList {...{ warnings, terms, locale }} />
              </Disclosure>
            ))}
          </Stack>
        </Section>
      )}
    </>
  );
}
