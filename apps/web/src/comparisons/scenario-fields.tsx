import { penOf } from "@cenario/charts";
import { addDays } from "@cenario/model/calendar";
import { useState, type ReactNode } from "react";
import { useClient } from "urql";
import { Swatch } from "#chart/swatch.tsx";
import { useFormat, useLocale, useMessages } from "#i18n/client.tsx";
import { Button } from "#ui/button.tsx";
import { FieldRow, Fieldset } from "#ui/fieldset.tsx";
import { Badge } from "#ui/notice.tsx";
import { Row } from "#ui/page.tsx";
import { EntryButtons } from "#workspace/entry-buttons.tsx";
import { ItemPicker } from "#workspace/item-picker.tsx";
import { ComparedById, type Compared } from "./draft.ts";
import { messages } from "./messages.ts";

interface Props {
  teamId: string;
  scenarios: Compared[];
  onChange: (scenarios: Compared[]) => void;
  error?: string;
}

function Caption({ scenario, position }: { scenario: Compared; position: number }): ReactNode {
  const t = useMessages(messages);
  const { date } = useFormat();
  const { name, region, parameterSet, start, days } = scenario;
  return (
    <div style={{ flexBasis: "14rem", minWidth: 0 }}>
      <Swatch pen={penOf(position)} /> <strong>{name}</strong>{" "}
      {position === 0 && <Badge tone="info">{t.baseline}</Badge>}
      <p className="muted">
        {region.name} · {parameterSet.modelVersion.definition.name} · {date(start)} –{" "}
        {date(addDays(start, days))}
      </p>
    </div>
  );
}

export function ScenarioFields({ teamId, scenarios, onChange, error }: Props): ReactNode {
  const t = useMessages(messages);
  const client = useClient();
  const locale = useLocale();
  const [adding, setAdding] = useState<"loading" | "failed">();

  async function add(id: string): Promise<void> {
    setAdding("loading");
    const scenario = (await client.query(ComparedById, { id, locale })).data?.scenario;
    setAdding(scenario ? undefined : "failed");
    if (scenario) onChange([...scenarios, scenario]);
  }

  return (
    <Fieldset legend={t.scenarios} hint={t.scenariosHint} error={error}>
      {scenarios.map((scenario, index) => (
        <FieldRow key={scenario.id} label={scenario.name}>
          <Caption scenario={scenario} position={index} />
          <Row>
            {index > 1 && (
              <Button
                size="small"
                variant="quiet"
                onClick={() => onChange([scenario, ...scenarios.toSpliced(index, 1)])}
              >
                {t.makeBaseline}
              </Button>
            )}
            <EntryButtons entries={scenarios} index={index} onChange={onChange} movable />
          </Row>
        </FieldRow>
      ))}
      <ItemPicker
        label={scenarios.length === 0 ? t.chooseBaseline : t.addScenario}
        kind="SCENARIO"
        teamId={teamId}
        except={scenarios.map(({ id }) => id)}
        required={scenarios.length === 0}
        value={null}
        onChange={(picked) => picked && adding !== "loading" && void add(picked.id)}
        error={adding === "failed" ? t.couldNotAdd : undefined}
      />
    </Fieldset>
  );
}
