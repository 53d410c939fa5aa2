import { useState, type ReactNode, type SyntheticEvent } from "react";
import { useFormat, useMessages } from "#i18n/client.tsx";
import { Button } from "#ui/button.tsx";
import { Disclosure } from "#ui/disclosure.tsx";
import { Select, TextArea, TextField, type FieldText } from "#ui/field.tsx";
import { FieldRow, Fieldset } from "#ui/fieldset.tsx";
import { NumberField } from "#ui/number-field.tsx";
import { optionsOf } from "#ui/options.ts";
import { Row } from "#ui/page.tsx";
import { EntryButtons, nextKey } from "#workspace/entry-buttons.tsx";
import type { ChangeState } from "#workspace/use-change.ts";
import { ClaimDetail } from "./claim-detail.tsx";
import { DETAILS, nextClaim, withFigure } from "./claim-figures.ts";
import { messages } from "./claim-messages.ts";
import type { ClaimDraft, ComparisonDraft } from "./draft.ts";

const WIDE = { flexBasis: "100%" };
const HALF = { flexBasis: "16rem" };

type FieldProps = FieldText & {
  value: string;
  onChange: (event: { target: { value: string } }) => void;
};

/** A browser can't point to a mistake that is folded away. */
function unfold({ target }: SyntheticEvent): void {
  (target as Element).closest("details")?.setAttribute("open", "");
}

interface OneProps {
  claim: ClaimDraft;
  draft: ComparisonDraft;
  onChange: (claim: ClaimDraft) => void;
  errorAt: (field: string) => string | undefined;
}

function OneClaim({ claim, draft, onChange, errorAt }: OneProps): ReactNode {
  const t = useMessages(messages);
  const { figure } = claim;
  const isShare = figure === "PEAK_REDUCTION" || figure === "FORECAST_ERROR";
  const text = (field: "label" | "group" | "note"): FieldProps => ({
    label: t[field],
    value: claim[field] ?? "",
    error: errorAt(field),
    onChange: ({ target }) => onChange({ ...claim, [field]: target.value }),
  });
  return (
    <>
      <div style={HALF}>
        <TextField {...text("label")} required />
      </div>
      <div style={HALF}>
        <TextField {...text("group")} placeholder={t.optional} />
      </div>
      <div style={HALF}>
        <NumberField
          label={t.published}
          hint={isShare && t.shareHint}
          value={claim.published}
          onChange={(published) => onChange({ ...claim, published })}
          error={errorAt("published")}
        />
      </div>
      <div style={HALF}>
        <NumberField
          label={t.publishedSd}
          placeholder={t.optional}
          min={0}
          value={claim.publishedSd}
          onChange={(publishedSd) => onChange({ ...claim, publishedSd })}
          error={errorAt("publishedSd")}
        />
      </div>
      <div style={WIDE}>
        <Select
          label={t.figure}
          options={optionsOf(t.figures)}
          value={figure}
          onChange={({ target }) => onChange(withFigure(claim, target.value as typeof figure))}
        />
      </div>
      {DETAILS[figure].map((detail) => (
        <ClaimDetail
          key={detail}
          {...{ detail, claim, draft }}
          onChange={(value) => onChange({ ...claim, [detail]: value })}
          error={errorAt(detail)}
        />
      ))}
      <div style={WIDE}>
        <TextArea {...text("note")} rows={2} placeholder={t.optional} />
      </div>
    </>
  );
}

interface Props {
  draft: ComparisonDraft;
  onChange: (claims: ClaimDraft[]) => void;
  change: ChangeState;
}

/** There may be two hundred, so each is folded until it is new, opened or at fault. */
export function ClaimFields({ draft, onChange, change }: Props): ReactNode {
  const t = useMessages(messages);
  const { precise } = useFormat();
  const { claims } = draft;
  const [added, setAdded] = useState<number[]>([]);

  function add(): void {
    const key = nextKey(claims);
    setAdded([...added, key]);
    onChange([...claims, nextClaim(draft, key)]);
  }

  function summaryOf({ group, label, published }: ClaimDraft): string {
    const name = [group, label || t.newClaim].filter(Boolean).join(" · ");
    return published === null ? name : `${name}: ${precise(published)}`;
  }

  return (
    <Fieldset
      legend={t.claims}
      hint={t.claimsHint}
      error={change.failure?.field === "claims" ? change.errorAt("claims") : undefined}
    >
      {claims.length > 0 && (
        <div onInvalidCapture={unfold}>
          {claims.map((claim, index) => (
            <Disclosure
              key={claim.key}
              summary={summaryOf(claim)}
              open={added.includes(claim.key) || !!change.errorAt(`claims[${index}]`)}
            >
              <FieldRow label={t.claimNumber(index + 1)}>
                <OneClaim
                  {...{ claim, draft }}
                  onChange={(edited) => onChange(claims.with(index, edited))}
                  errorAt={(field) => change.errorAt(`claims[${index}].${field}`)}
                />
                <EntryButtons entries={claims} index={index} onChange={onChange} movable />
              </FieldRow>
            </Disclosure>
          ))}
        </div>
      )}
      <Row>
        <Button size="small" onClick={add}>
          {t.addClaim}
        </Button>
      </Row>
    </Fieldset>
  );
}
