import type { ItemKind } from "@cenario/db";
import { comparisonKind } from "../comparisons/kind.ts";
import { datasetKind } from "../datasets/kind.ts";
import { present } from "../graphql/loader.ts";
import { modelKind } from "../models/kind.ts";
import { parameterSetKind } from "../parameter-sets/kind.ts";
import { projectionKind } from "../projections/kind.ts";
import { regionKind } from "../regions/kind.ts";
import { scenarioKind } from "../scenarios/kind.ts";
import type { Kind } from "./kind.ts";

const KINDS: Kind[] = [
  regionKind,
  datasetKind,
  modelKind,
  parameterSetKind,
  scenarioKind,
  comparisonKind,
  projectionKind,
];

export function kindOf(id: ItemKind): Kind {
  return present(
    KINDS.find((kind) => kind.id === id),
    `The kind ${id}`,
  );
}
