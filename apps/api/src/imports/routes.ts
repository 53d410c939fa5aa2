import { InputError } from "@cenario/model";
import { Router } from "express";
import { requireRole } from "../access/rules.ts";
import { admit } from "../http/caller.ts";
import type { Services } from "../services.ts";
import * as valid from "../validation.ts";
import { saveUpload } from "./uploads.ts";

/** No form can send this type, and another site's script can't without our leave. */
const BYTES = "application/octet-stream";

export function uploadRoutes(services: Services): Router {
  return Router().post("/uploads", async (request, response) => {
    const context = await admit(services, request, response);
    const teamId = valid.parseInput(valid.id, request.query.teamId, "teamId");
    requireRole(context, teamId, "EDITOR");
    if (request.get("content-type") !== BYTES)
      throw new InputError("content-type", `Must be ${BYTES}, with the file as the whole body.`);
    try {
      const { id, name, size } = await saveUpload(context, teamId, {
        name: request.query.name,
        size: Number(request.get("content-length") ?? 0),
        // Left open on a refusal, so that the sender is told why.
        bytes: request.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>,
      });
      response.status(201).json({ id, name, size });
    } catch (error) {
      // A sender who has gone is no fault of ours, and there is nobody to answer.
      if (!request.readableAborted) throw error;
    }
  });
}
