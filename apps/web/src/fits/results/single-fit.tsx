import type { ReactNode } from "react";
import { getFormat, getLocale, getMessages } from "#i18n/server.ts";
import { Badge, Notice } from "#ui/notice.tsx";
import { Section, Stack } from "#ui/page.tsx";
import styles from "../fits.module.css";
import { messages as names } from "../messages.ts";
import { labelOf, meaningOf, type FitTerms } from "../terms.ts";
import { WarningList } from "../warnings/warning-list.tsx";
import { isDetail } from "../warnings/wording.ts";
import { FittedCurve } from "./fitted-curve.tsx";
import type { SingleFit } from "./fragments.ts";
import { messages } from "./messages.ts";
import { NumberTable } from "./number-table.tsx";

interface Props {
  result: SingleFit;
  terms: FitTerms;
}

async function Verdict({ result: { undetermined, warnings }, terms }: Props): Promise<ReactNode> {
  const [t, format, locale] = await Promise.all([getMessages(messages), getFormat(), getLocale()]);
  const isPinned = undetermined.length === 0;
  const isSound = isPinned && warnings.every(isDetail);
  const doubt = isPinned ? t.withCare : t.notPinnedDown(format.list(undetermined));
  return (
    <Notice tone={isSound ? "success" : "warning"} title={isSound ? t.pinnedDown : doubt}>
      <Stack gap={2}>
        {(isSound || !isPinned) && <p>{isPinned ? t.assumes : t.advice}</p>}
        <WarningList {...{ warnings, terms, locale }} />
      </Stack>
    </Notice>
  );
}

async function Estimates({ result, terms }: Props): Promise<ReactNode> {
  const [t, { number, precise }] = await Promise.all([getMessages(messages), getFormat()]);
  const rows = result.estimates.map(({ name, value, interval, bounds, determined, onBound }) => [
    <>
      {name}{" "}
      <Badge tone={determined && !onBound ? "success" : "warning"}>
        {determined ? (onBound ? t.onBound : t.determined) : t.undetermined}
      </Badge>
      <small>{meaningOf(terms, name)}</small>
    </>,
    <span key="value" className={determined ? undefined : styles.doubtful}>
      {number(value)}
      <small>{terms.parameters.find((each) => each.name === name)?.unit}</small>
    </span>,
    interval && t.range(number(interval[0]), number(interval[1])),
    t.range(precise(bounds[0]), precise(bounds[1])),
  ]);
  const heads = [t.parameter, t.bestValue, t.interval95, t.searched];
  return <NumberTable label={t.estimates} heads={heads} rows={rows} />;
}

async function Methods({ result: { stages } }: Pick<Props, "result">): Promise<ReactNode> {
  const [t, { number, precise }] = await Promise.all([getMessages(messages), getFormat()]);
  const { methods } = await getMessages(names);
  const rows = stages.flatMap((stage, index) =>
    stage.methods.map(({ method, objectiveValue, evaluations, starts, agreeingStarts }) => [
      <>
        {methods[method]}
        {stages.length > 1 && <small>{t.stage(number(index + 1))}</small>}
      </>,
      precise(objectiveValue),
      t.of(number(agreeingStarts), number(starts)),
      number(evaluations),
    ]),
  );
  const heads = [t.method, t.objectiveValue, t.agreeing, t.runs];
  return <NumberTable label={t.search} heads={heads} rows={rows} />;
}

export async function SingleFitView(props: Props): Promise<ReactNode> {
  const { result, terms } = props;
  const t = await getMessages(messages);
  return (
    <>
      <Verdict {...props} />
      <Section title={t.curves} lead={t.residualsLead}>
        {result.curves.map((curve, index) => (
          <FittedCurve key={index} curve={curve} label={labelOf(terms, curve.output)} />
        ))}
      </Section>
      <Section title={t.estimates}>
        <Estimates {...props} />
      </Section>
      <Section title={t.search}>
        <Methods result={result} />
      </Section>
    </>
  );
}
