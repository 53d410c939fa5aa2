import { penOf } from "@cenario/charts";
import type { ReactNode } from "react";
import { Swatch } from "#chart/swatch.tsx";
import { useMessages } from "#i18n/client.tsx";
import { FieldRow, Fieldset } from "#ui/fieldset.tsx";
import { EntryButtons } from "#workspace/entry-buttons.tsx";
import { ItemPicker, type Picked } from "#workspace/item-picker.tsx";
import { messages } from "./messages.ts";

interface Props {
  teamId: string;
  projections: Picked[];
  firstPen: number;
  onChange: (projections: Picked[]) => void;
  error?: string;
}

export function ProjectionFields(props: Props): ReactNode {
  const { teamId, projections, firstPen, onChange, error } = props;
  const t = useMessages(messages);
  return (
    <Fieldset legend={t.projections} hint={t.projectionsHint} error={error}>
      {projections.map(({ id, name }, index) => (
        <FieldRow key={id} label={name}>
          <div style={{ flexBasis: "14rem", minWidth: 0 }}>
            <Swatch pen={penOf(firstPen + index)} /> <strong>{name}</strong>
          </div>
          <EntryButtons entries={projections} index={index} onChange={onChange} movable />
        </FieldRow>
      ))}
      <ItemPicker
        label={t.addProjection}
        kind="PROJECTION"
        teamId={teamId}
        except={projections.map(({ id }) => id)}
        value={null}
        onChange={(picked) => picked && onChange([...projections, picked])}
      />
    </Fieldset>
  );
}
