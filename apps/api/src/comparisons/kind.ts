import { InputError } from "@cenario/model";
import { z } from "zod";
import { listOfQuestions, placedQuestion } from "../analyses/question.ts";
import { claim, listOfClaims } from "../claims/claim.ts";
import type { Context } from "../context.ts";
import { LIMITS } from "../guards/limits.ts";
import type { Kind, Stored } from "../items/kind.ts";
import { getItem } from "../items/load.ts";
import { modelOf } from "../models/parse.ts";
import { viewableOutput } from "../runs/series.ts";
import { scenarioKind } from "../scenarios/kind.ts";
import { resolveScenario } from "../scenarios/resolve.ts";
import * as valid from "../validation.ts";
import { pageContent } from "./page.ts";

const FITS_PER_COMPARISON = 12;

export const fitIds = z
  .array(valid.id)
  .max(FITS_PER_COMPARISON, `Is over the limit fitsPerComparison, which is ${FITS_PER_COMPARISON}.`)
  .superRefine(valid.distinct((id) => id))
  .default([]);

const content = pageContent.extend({
  scenarioIds: z
    .array(valid.id)
    .min(1, "Needs at least a baseline.")
    .max(
      LIMITS.scenariosPerComparison,
      `Is over the limit scenariosPerComparison, which is ${LIMITS.scenariosPerComparison}.`,
    )
    .superRefine(valid.distinct((id) => id)),
  projectionIds: z
    .array(valid.id)
    .max(LIMITS.scenariosPerComparison)
    .superRefine(valid.distinct((id) => id))
    .default([]),
  questions: listOfQuestions(placedQuestion),
  fitIds,
  claims: listOfClaims(claim),
});

export type ComparisonContent = z.infer<typeof content>;
export type Comparison = Stored<ComparisonContent>;

async function check(context: Context, content: ComparisonContent): Promise<void> {
  const { scenarioIds, charts, questions } = content;
  // Whether a question can be answered is checked when it is asked, so it never blocks an edit.
  const stray = questions.findIndex(({ scenario }) => scenario >= scenarioIds.length);
  if (stray >= 0)
    throw new InputError(`questions[${stray}]`, "Is about no scenario of the comparison.");
  const scenarios = await Promise.all(
    scenarioIds.map(async (id) =>
      resolveScenario(context, await getItem(context, scenarioKind, id)),
    ),
  );
  const outputs = [...new Set(scenarios.flatMap(({ model }) => modelOf(model.document).outputs))];
  charts.forEach((chart, index) =>
    viewableOutput(outputs, chart.output, chart, `charts[${index}].output`),
  );
}

export const comparisonKind: Kind<ComparisonContent> = {
  id: "COMPARISON",
  content,
  references: { scenarioIds: "SCENARIO", projectionIds: "PROJECTION" },
  async read(db, ids) {
    const rows = await db.comparison.findMany({
      where: { id: { in: ids } },
      include: { scenarios: { orderBy: { position: "asc" } } },
    });
    return rows.map((row) => ({
      ...row,
      scenarioIds: row.scenarios.map(({ scenarioId }) => scenarioId),
    }));
  },
  check,
  async write(db, id, { scenarioIds, ...data }) {
    await db.comparison.upsert({ where: { id }, create: { id, ...data }, update: data });
    await db.comparedScenario.deleteMany({ where: { comparisonId: id } });
    await db.comparedScenario.createMany({
      data: scenarioIds.map((scenarioId, position) => ({ comparisonId: id, position, scenarioId })),
    });
  },
};
