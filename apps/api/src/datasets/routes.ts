import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { tidyCsv } from "@cenario/tables";
import { Router } from "express";
import { checkArguments } from "../guards/arguments.ts";
import { admit } from "../http/caller.ts";
import { getItem } from "../items/load.ts";
import { slugFrom } from "../publications/slug.ts";
import { regionKind } from "../regions/kind.ts";
import type { Services } from "../services.ts";
import { datasetKind } from "./kind.ts";
import { getDatasetVersion, loadSeries } from "./versions.ts";

export function datasetRoutes(services: Services): Router {
  return Router().get("/data/:id/v/:number/tidy.csv", async (request, response) => {
    const context = await admit(services, request, response);
    checkArguments(request.params);
    const dataset = await getItem(context, datasetKind, request.params.id);
    const version = await getDatasetVersion(context, dataset.id, Number(request.params.number));
    const { code, name } = await getItem(context, regionKind, dataset.regionId);
    const pieces = tidyCsv([{ code: code ?? name, series: await loadSeries(context, version) }]);
    response
      .set("cache-control", "private, no-cache")
      .attachment(`${slugFrom(dataset.name)}-v${version.number}.csv`);
    await pipeline(Readable.from(pieces), response);
  });
}
