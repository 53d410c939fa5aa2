import type { ReactNode } from "react";
import { useMessages } from "#i18n/client.tsx";
import { distinct } from "#report/distinct.ts";
import { Select, TextField } from "#ui/field.tsx";
import { namedOptions, type Option } from "#ui/options.ts";
import type { Detail } from "./claim-figures.ts";
import { messages } from "./claim-messages.ts";
import type { ClaimDraft, ComparisonDraft } from "./draft.ts";
import { rowsOf } from "./shown-fit.ts";

function optionsFor(
  detail: Exclude<Detail, "date">,
  claim: ClaimDraft,
  { scenarios, fits }: ComparisonDraft,
): Option[] {
  const fit = fits.find(({ id }) => id === claim.fitId);
  const scenario = scenarios.find(({ id }) => id === claim.scenarioId);
  const model = fit?.definition ?? scenario?.parameterSet.modelVersion.definition;
  switch (detail) {
    case "scenarioId":
      return scenarios.map(({ id, name }) => ({ value: id, label: name }));
    case "fitId":
      return fits.map(({ id, name = id }) => ({ value: id, label: name }));
    case "output":
      return model?.outputs.map(({ name, label }) => ({ value: name, label })) ?? [];
    case "parameter": {
      const tabulated = rowsOf(fit).flatMap(({ values }) => values);
      return distinct(namedOptions([...(model?.parameters ?? []), ...tabulated]));
    }
    case "regionId":
      return rowsOf(fit).map(({ regionId, name }) => ({ value: regionId, label: name }));
  }
}

interface Props {
  detail: Detail;
  claim: ClaimDraft;
  draft: ComparisonDraft;
  onChange: (value: string | null) => void;
  error?: string;
}

/** One of the fields that say which of the page's results a claim is held against. */
export function ClaimDetail({ detail, claim, draft, onChange, error }: Props): ReactNode {
  const t = useMessages(messages);
  const value = claim[detail] ?? "";
  const field = {
    label: t.details[detail],
    value,
    error,
    onChange: ({ target }: { target: { value: string } }) => onChange(target.value || null),
  };
  if (detail === "date") return <TextField {...field} type="date" hint={t.dateHint} />;
  const options = optionsFor(detail, claim, draft);
  // What is stored stays in view, even when it is no longer on offer.
  if (value && !options.some((option) => option.value === value))
    options.push({ value, label: value });
  if (detail === "regionId" && options.length === 0) return null;
  return <Select {...field} options={[{ value: "", label: t.choose }, ...options]} />;
}
