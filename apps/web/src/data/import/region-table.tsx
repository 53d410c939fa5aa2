"use client";

import { useState, type ReactNode } from "react";
import { useFormat, useMessages } from "#i18n/client.tsx";
import { Button } from "#ui/button.tsx";
import { Dialog } from "#ui/dialog.tsx";
import { Checkbox, TextField } from "#ui/field.tsx";
import { Badge } from "#ui/notice.tsx";
import { Row, Section, Stack } from "#ui/page.tsx";
import { Table } from "#ui/table.tsx";
import { ItemPicker, type Picked } from "#workspace/item-picker.tsx";
import styles from "../data.module.css";
import { messages as dataMessages } from "../messages.ts";
import { messages } from "./messages.ts";
import type { FileRegion } from "./preview.ts";

/** By the file's codes. A match of null asks for a new region. */
export interface RegionChoices {
  leftOut: ReadonlySet<string>;
  matches: ReadonlyMap<string, Picked | null>;
}

interface Props {
  teamId: string;
  regions: FileRegion[];
  choices: RegionChoices;
  onChange: (choices: RegionChoices) => void;
}

const ROWS_SHOWN = 60;
const ROWS_UNSCROLLED = 15;

const fold = (text: string): string => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
const rankOf = ({ suggestion, match }: FileRegion): number => (suggestion ? 0 : match ? 1 : 2);

export function RegionTable({ teamId, regions, choices, onChange }: Props): ReactNode {
  const [t, words, format] = [useMessages(messages), useMessages(dataMessages), useFormat()];
  const [search, setSearch] = useState("");
  const [changing, setChanging] = useState<string | null>(null);
  const { leftOut, matches } = choices;
  const found = regions
    .filter(({ code, name, aliases, within }) =>
      fold([code, name, ...aliases, ...within].join(" ")).includes(fold(search.trim())),
    )
    .sort((a, b) => rankOf(a) - rankOf(b));

  function select(some: FileRegion[], isSelected: boolean): void {
    const next = new Set(leftOut);
    for (const { code } of some) next[isSelected ? "delete" : "add"](code);
    onChange({ ...choices, leftOut: next });
  }
  function match(code: string, region: Picked | null): void {
    onChange({ ...choices, matches: new Map(matches).set(code, region) });
    setChanging(null);
  }

  const selected = regions.filter(({ code }) => !leftOut.has(code)).length;
  return (
    <Section title={t.regions} lead={t.regionsLead}>
      {regions.length > 1 && (
        <div className={styles.controls}>
          <TextField
            type="search"
            label={t.findRegion}
            value={search}
            onChange={({ target }) => setSearch(target.value)}
          />
          <Button onClick={() => select(found, true)}>{t.selectShown}</Button>
          <Button onClick={() => select(regions, false)}>{t.clearShown}</Button>
        </div>
      )}
      <Table label={t.regions} tall={regions.length > ROWS_UNSCROLLED}>
        <thead>
          <tr>
            <th scope="col">{t.inFile}</th>
            <th scope="col">{t.goesTo}</th>
            <th scope="col">
              <span className="visually-hidden">{t.change}</span>
            </th>
          </tr>
        </thead>
        <tbody>
          {found.slice(0, ROWS_SHOWN).map((region) => {
            const { code, name, aliases, within, from, to } = region;
            const span = words.span(format.date(from), format.date(to));
            return (
              <tr key={code}>
                <th scope="row">
                  <Checkbox
                    label={code}
                    checked={!leftOut.has(code)}
                    onChange={({ target }) => select([region], target.checked)}
                  />
                  <small>
                    {[name, ...aliases, ...within.toReversed(), span].filter(Boolean).join(" · ")}
                  </small>
                </th>
                <td>
                  <Destination
                    region={region}
                    chosen={matches.get(code)}
                    onMatch={(picked) => match(code, picked)}
                  />
                </td>
                <td data-numeric>
                  <Button
                    size="small"
                    variant="quiet"
                    aria-label={`${t.change}: ${code}`}
                    onClick={() => setChanging(code)}
                  >
                    {t.change}
                  </Button>
                </td>
              </tr>
            );
          })}
        </tbody>
      </Table>
      <p role="status" className="muted">
        {t.selected(format.number(selected), format.number(regions.length))}.{" "}
        {found.length > ROWS_SHOWN && t.moreRegions(format.number(found.length - ROWS_SHOWN))}
      </p>
      <Dialog
        open={changing !== null}
        onClose={() => setChanging(null)}
        title={t.changeOf(changing ?? "")}
      >
        <Stack>
          <ItemPicker
            kind="REGION"
            teamId={teamId}
            label={t.existing}
            value={null}
            onChange={(picked) => match(changing ?? "", picked)}
          />
          <Row>
            <Button onClick={() => match(changing ?? "", null)}>{t.makeNew}</Button>
          </Row>
        </Stack>
      </Dialog>
    </Section>
  );
}

interface DestinationProps {
  region: FileRegion;
  /** Absent unless the user has chosen. */
  chosen?: Picked | null;
  onMatch: (region: Picked) => void;
}

function Destination({
  region: { match, suggestion, outcome },
  chosen,
  onMatch,
}: DestinationProps): ReactNode {
  const [t, words] = [useMessages(messages), useMessages(dataMessages)];
  if (chosen !== undefined) return chosen?.name ?? t.newRegion;
  return (
    <Row>
      {match ? (
        <span>
          {match.name} <span className="muted">{match.code !== match.name && match.code}</span>
        </span>
      ) : (
        t.newRegion
      )}
      {outcome && outcome !== "CREATED" && (
        <Badge tone={outcome === "REVISED" ? "info" : undefined}>{words.outcomes[outcome]}</Badge>
      )}
      {suggestion && (
        <Button size="small" onClick={() => onMatch(suggestion)}>
          {t.maybe(suggestion.name)}
        </Button>
      )}
    </Row>
  );
}
