import type { Prisma, Row } from "@cenario/db";
import { ENGINE_VERSION, InputError } from "@cenario/model";
import { readableRuns } from "../access/scopes.ts";
import { checksumOf } from "../checksum.ts";
import type { Context } from "../context.ts";
import { notFound, quoted } from "../errors.ts";
import { defineLoader, grouped, matched } from "../graphql/loader.ts";
import { drawInputsOf, type DrawInputs, type ResolvedScenario } from "../scenarios/resolved.ts";
import { computeResult, type Result } from "./result.ts";

/** A stored run without its values and inputs, which are large. */
export type Run = Omit<Row.Run, "values" | "drawInputs">;

export const withoutValues = { values: true, drawInputs: true } as const;

export const findRun = defineLoader<string, Run | null>(async ({ db, viewer }, ids) => {
  const runs = await db.run.findMany({
    where: { id: { in: ids }, ...readableRuns(viewer) },
    omit: withoutValues,
  });
  return matched(ids, runs, ({ id }) => id);
});

export const loadRunsOf = defineLoader<string, Run[]>(async ({ db, viewer }, ids) => {
  const runs = await db.run.findMany({
    where: { scenarioId: { in: ids }, ...readableRuns(viewer) },
    omit: withoutValues,
  });
  return grouped(ids, runs, ({ scenarioId }) => scenarioId);
});

/** Takes a run, not an id: whoever has one was allowed to read it. */
export const loadResult = defineLoader<Run, Result>(
  async ({ db }, runs) => {
    const ids = runs.map(({ id }) => id);
    const rows = await db.run.findMany({ where: { id: { in: ids } } });
    return matched(ids, rows, ({ id }) => id).map((row, index) =>
      row ? decode(row) : notFound("run", ids[index] ?? ""),
    );
  },
  ({ id }) => id,
);

interface Wanted {
  scenarioId: string;
  hash: string;
  shared: boolean;
  inputs: DrawInputs;
}

/** The run of a scenario that the viewer has loaded, computed and stored unless it is there. */
export async function currentRun(
  context: Context,
  item: Row.Item,
  resolved: ResolvedScenario,
): Promise<Run> {
  try {
    const inputs = drawInputsOf(resolved);
    const hash = checksumOf({ ...inputs, engineVersion: ENGINE_VERSION });
    return await loadCurrent(context, {
      scenarioId: item.id,
      hash,
      inputs,
      shared: item.visibility === "PUBLIC",
    });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.field, `In the scenario ${quoted(item.name)}: ${error.message}`);
  }
}

const identify = ({ scenarioId, hash }: Pick<Run, "scenarioId" | "hash">): string =>
  `${hash} ${scenarioId}`;

const loadCurrent = defineLoader<Wanted, Run>(async (context, wanted) => {
  const { db } = context;
  const among = (some: Wanted[]): Prisma.RunWhereInput => ({
    OR: some.map(({ scenarioId, hash }) => ({ scenarioId, hash })),
  });
  const find = async (): Promise<(Run | null)[]> =>
    matched(
      wanted.map(identify),
      await db.run.findMany({ where: among(wanted), omit: withoutValues }),
      identify,
    );

  let runs = await find();
  const nowPublic = wanted.filter(({ shared }, index) => shared && runs[index]?.shared === false);
  if (nowPublic.length > 0)
    await db.run.updateMany({ where: among(nowPublic), data: { shared: true } });

  const failures = new Map<Wanted, Error>();
  const missing = wanted.filter((_, index) => !runs[index]);
  const computed = await Promise.all(
    missing.map((each) =>
      computeResult(context, each.inputs).then(
        (result) => [encode(each, result)],
        (error: Error) => {
          failures.set(each, error);
          return [];
        },
      ),
    ),
  );
  if (failures.size < missing.length) {
    await db.run.createMany({ data: computed.flat(), skipDuplicates: true });
    runs = await find();
  }
  return wanted.map(
    (each, index) => runs[index] ?? failures.get(each) ?? notFound("scenario", each.scenarioId),
  );
}, identify);

function encode(wanted: Wanted, result: Result): Prisma.RunCreateManyInput {
  const { scenarioId, hash, shared, inputs } = wanted;
  const { start, days, outputs, switches } = result;
  const values = Buffer.concat(
    result.values.map((daily) => new Uint8Array(daily.buffer, daily.byteOffset, daily.byteLength)),
  );
  return {
    scenarioId,
    hash,
    shared,
    engineVersion: ENGINE_VERSION,
    start,
    days,
    outputs,
    switches: switches.map((each) => ({ ...each })),
    values,
    drawInputs: inputs.uncertainty && JSON.stringify(inputs),
  };
}

function decode(row: Row.Run): Result {
  const { start, days, outputs, switches } = row as unknown as Result;
  // The copy also aligns the bytes.
  const all = new Float64Array(new Uint8Array(row.values).buffer);
  const values = outputs.map((_, index) =>
    all.subarray(index * (days + 1), (index + 1) * (days + 1)),
  );
  const { drawInputs, engineVersion } = row;
  const inputs = drawInputs === null ? null : (JSON.parse(drawInputs) as DrawInputs);
  const source = inputs && { inputs, engineVersion, isStored: true };
  return { start, days, outputs, switches, values, source };
}
