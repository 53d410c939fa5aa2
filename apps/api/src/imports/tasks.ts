import { pull, type PublisherId, type Pulled } from "@cenario/tables";
import { packSeries, type Packed } from "../datasets/packed-series.ts";
import { evaluateTarget } from "../projections/evaluate.ts";
import { readImport } from "./reading.ts";

export interface PackedPull extends Omit<Pulled, "regions"> {
  regions: { code: string; figures: Packed }[];
}

async function pullPublisher({
  id,
  mirror,
}: {
  id: PublisherId;
  mirror: string | null;
}): Promise<PackedPull> {
  const pulled = await pull(id, { mirror: mirror ?? undefined });
  return {
    ...pulled,
    regions: pulled.regions.map((region) => ({ code: region.code, figures: packSeries(region) })),
  };
}

export const importTasks = { readImport, pullPublisher, evaluateTarget };
