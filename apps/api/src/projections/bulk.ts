import { checksumOf } from "../checksum.ts";
import type { Context } from "../context.ts";
import type { Edition, StoredItem } from "../datasets/bulk.ts";
import { insertPacked } from "../datasets/insert-packed.ts";
import type { Destination } from "../imports/regions/place.ts";
import { createItems } from "../items/bulk.ts";
import { fittedName } from "../items/fitted-name.ts";
import { insertRows } from "../items/insert-rows.ts";
import { projectionKind } from "./kind.ts";
import type { IncomingProjection } from "./pack.ts";

type Incoming = Destination<{ projections: IncomingProjection[] }>;

interface Step extends StoredItem, Incoming {
  projection: IncomingProjection;
  checksum: string;
}

/** A projection never changes: one that the team has already is left alone, and any other is new. */
export async function planProjections(
  context: Context,
  teamId: string,
  destinations: Incoming[],
): Promise<Step[]> {
  const rows = await context.db.projectionFigures.findMany({
    where: { projection: { item: { teamId, archived: false } } },
    select: { projectionId: true, checksum: true, projection: { select: { regionId: true } } },
  });
  const ids = new Map(
    rows.map((row) => [`${row.checksum} ${row.projection.regionId}`, row.projectionId]),
  );
  return destinations.flatMap((destination) =>
    destination.region.projections.map((projection) => {
      const { model, scenario, qualifiers, referenceDate, figures } = projection;
      const checksum = checksumOf({ ...projection, figures: figures.checksum });
      const id = ids.get(`${checksum} ${destination.regionId}`);
      const parts = [model, scenario, destination.regionName, ...qualifiers, referenceDate];
      const name = fittedName(parts.filter(Boolean).join(", "));
      return {
        ...destination,
        projection,
        checksum,
        name,
        id: id ?? context.newItemId(),
        outcome: id ? "unchanged" : "created",
      };
    }),
  );
}

/** Call it inside `changeTeam`. */
export async function storeProjections(
  context: Context,
  teamId: string,
  { fileName, source = fileName, credit, licence }: Edition,
  destinations: Incoming[],
): Promise<StoredItem[]> {
  const steps = await planProjections(context, teamId, destinations);
  const fresh = steps.filter(({ outcome }) => outcome === "created");
  const inputs = fresh.map(
    ({ id, name, regionId, projection: { model, scenario, referenceDate } }) => ({
      ...{ id, name, regionId, model, scenario, referenceDate },
      ...{ source, credit, licence },
    }),
  );
  await createItems(context, projectionKind, teamId, inputs, (db, data) =>
    insertRows(db, "Projection", data),
  );
  const rows = fresh.map(({ id, checksum, projection: { figures } }) => ({
    fields: { projectionId: id, checksum },
    figures,
  }));
  await insertPacked(context.db, "ProjectionFigures", "targets", rows);
  return steps.map(({ id, name, outcome }) => ({ id, name, outcome }));
}
