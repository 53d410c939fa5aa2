import type { ReactNode } from "react";
import { getFormat, getMessages } from "#i18n/server.ts";
import { distinct } from "#report/distinct.ts";
import { Stack } from "#ui/page.tsx";
import { messages as resultMessages } from "../results/messages.ts";
import { NumberTable } from "../results/number-table.tsx";
import { Amount } from "../results/region-fits.tsx";
import type { CutOff } from "./cut-offs.ts";
import { messages } from "./messages.ts";

/** How each region's values, such as R0, move as data are added. */
export async function ByCutOff({ cutOffs }: { cutOffs: CutOff[] }): Promise<ReactNode> {
  const [t, words, format] = await Promise.all([
    getMessages(messages),
    getMessages(resultMessages),
    getFormat(),
  ]);
  const all = cutOffs.flatMap(({ rows }) => rows);
  const regions = distinct(all, ({ regionId }) => regionId);
  return distinct(all.flatMap(({ values }) => values.map(({ name }) => name))).map((name) => (
    <Stack key={name} gap={2}>
      <h3>{t.byCutOff(name)}</h3>
      <p className="muted">{t.byCutOffLead}</p>
      <NumberTable
        label={t.byCutOff(name)}
        heads={[words.region, ...cutOffs.map(({ date }) => format.date(date))]}
        rows={regions.map((region) => [
          region.name,
          ...cutOffs.map(({ date, rows }) => {
            const row = rows.find(({ regionId }) => regionId === region.regionId);
            return <Amount key={date} of={row?.values.find((each) => each.name === name)} />;
          }),
        ])}
      />
    </Stack>
  ));
}
