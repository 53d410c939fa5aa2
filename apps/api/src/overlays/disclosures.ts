import { FieldResolver } from "type-graphql";
import type { Context } from "../context.ts";
import { Ctx, Resolver, Root } from "../graphql/decorators.ts";
import { findItemRow } from "../items/load.ts";
import type { Disclosure, Preview } from "../publications/preview.ts";
import { PublicationPreviewType } from "../publications/types.ts";

/** Publishing also copies the overlaid projections, and any region that only they have. */
@Resolver(() => PublicationPreviewType)
export class OverlayDisclosureResolver {
  @FieldResolver()
  async disclosures(
    @Root() { report, disclosures }: Preview,
    @Ctx() context: Context,
  ): Promise<Disclosure[]> {
    const ids = new Set(report.projections.flatMap(({ id, region }) => [id, region.id]));
    for (const { region } of report.scenarios) ids.delete(region.id);
    const items = await Promise.all([...ids].map((id) => findItemRow(context, id)));
    const added = items
      .filter((item) => item !== null)
      .map(({ kind, name, visibility }) => ({ kind, name, isPrivate: visibility === "PRIVATE" }));
    return [...disclosures, ...added];
  }
}
