import type { ItemKind } from "@cenario/db";
import { checksumOf } from "../checksum.ts";
import type { Comparison } from "../comparisons/kind.ts";
import type { Context } from "../context.ts";
import { findItemRow } from "../items/load.ts";
import { liveReport, type Report } from "../reports/report.ts";
import { freezeComparison } from "../uncertainty/freeze.ts";

export interface Disclosure {
  kind: ItemKind;
  name: string;
  isPrivate: boolean;
}

export interface Preview {
  report: Report;
  checksum: string;
  disclosures: Disclosure[];
}

export async function previewPublication(
  context: Context,
  comparison: Comparison,
  locale: string | null,
): Promise<Preview> {
  const snapshot = await freezeComparison(context, comparison);
  const copied = snapshot.scenarios.flatMap((each) => [
    each,
    each.region,
    each.model,
    ...each.parameterSets,
    ...each.observations,
  ]);
  const fitted = snapshot.fits.flatMap(({ model, datasets }) => [model, ...datasets]);
  const overlaid = snapshot.projections.flatMap((each) => [each, each.region]);
  const ids = new Set([comparison, ...copied, ...fitted, ...overlaid].map(({ id }) => id));
  const items = await Promise.all([...ids].map((id) => findItemRow(context, id)));
  return {
    report: await liveReport(context, comparison, locale),
    checksum: checksumOf(snapshot),
    disclosures: items
      .filter((item) => item !== null)
      .map(({ kind, name, visibility }) => ({ kind, name, isPrivate: visibility === "PRIVATE" })),
  };
}
