import { InputError } from "@cenario/model";
import type { TaskOptions } from "../compute/pool.ts";
import type { Context } from "../context.ts";
import { present } from "../graphql/loader.ts";
import type { JobKind } from "../jobs/kind.ts";
import type { Order } from "./plan.ts";
import { previewOf, type ImportPreview } from "./preview.ts";
import type { Reading, ReadingProblem } from "./reading.ts";
import { storeImport } from "./store.ts";
import { withUploadedFile } from "./uploads.ts";

export interface UploadOrder extends Order {
  uploadId: string;
}

type Read = Reading | { problem: ReadingProblem };

function readUpload(
  context: Context,
  { uploadId, request }: UploadOrder,
  options: TaskOptions,
): Promise<Read> {
  return withUploadedFile(context, uploadId, (file) =>
    context.services.pool.run("readImport", { file, options: request.options }, options),
  );
}

export function readingOrRefusal(read: Read): Reading {
  if (!("problem" in read)) return read;
  const { option, message } = read.problem;
  throw new InputError(option ? `options.${option}` : "file", message);
}

export const previewJob: JobKind<UploadOrder, object, ImportPreview> = {
  id: "import-preview",
  perform: async (context, { input }, options) =>
    previewOf(context, input, await readUpload(context, input, options)),
  finish: (_, job, [preview]) => Promise.resolve({ ...preview }),
};

export const importJob: JobKind<UploadOrder, object, Reading> = {
  id: "import",
  perform: async (context, { input }, options) =>
    readingOrRefusal(await readUpload(context, input, options)),
  async finish(context, { input }, [reading]) {
    await context.db.upload.deleteMany({ where: { id: input.uploadId } });
    return storeImport(context, input, present(reading, "The reading"));
  },
};
