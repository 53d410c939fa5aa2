import { createWriteStream } from "node:fs";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { pipeline } from "node:stream/promises";
import type { Db, Row } from "@cenario/db";
import { InputError } from "@cenario/model";
import { LIMITS as FILE_LIMITS } from "@cenario/tables";
import { inTeamOf } from "../access/rules.ts";
import { inOwnTeams } from "../access/scopes.ts";
import type { Context } from "../context.ts";
import { Refusal } from "../errors.ts";
import * as valid from "../validation.ts";
import type { FileOnDisk } from "./reading.ts";

const LIMITS = { uploadBytes: FILE_LIMITS.bytes, teamUploadBytes: 2_000_000_000 };
const CHUNK_BYTES = 1 << 20;
const KEPT_FOR_MS = 24 * 60 * 60_000;

// Not through Prisma, which would turn each chunk into base 64 and back.
const WRITE_CHUNK = 'INSERT INTO "UploadChunk" ("uploadId", position, bytes) VALUES ($1, $2, $3)';
const READ_CHUNK = 'SELECT bytes FROM "UploadChunk" WHERE "uploadId" = $1 AND position = $2';

export const inTeamOfUpload = inTeamOf("upload", findUpload);

function findUpload({ db, viewer }: Context, id: string): Promise<Row.Upload | null> {
  return db.upload.findFirst({ where: { id, ...inOwnTeams(viewer) } });
}

export async function getUpload(context: Context, id: string): Promise<Row.Upload> {
  const upload = await findUpload(context, id);
  if (upload) return upload;
  throw new Refusal(
    "NOT_FOUND",
    "The upload is gone: it is kept for a day, or until it is imported. Upload the file again.",
  );
}

export async function clearStaleUploads(db: Db): Promise<void> {
  await db.upload.deleteMany({ where: { createdAt: { lt: new Date(Date.now() - KEPT_FOR_MS) } } });
}

/** Stores a file as it arrives, a chunk at a time. One that breaks off leaves nothing. */
export async function saveUpload(
  { db, services }: Context,
  teamId: string,
  file: { name: unknown; size: number; bytes: AsyncIterable<Buffer> | Iterable<Buffer> },
): Promise<Row.Upload> {
  const name = valid.parseInput(valid.name, file.name, "name");
  await clearStaleUploads(db);
  await checkRoom(db, teamId, file.size, file.size);
  let upload = await db.upload.create({ data: { teamId, name } });
  const { id } = upload;
  try {
    let position = 0;
    for await (const bytes of inChunks(file.bytes)) {
      await checkRoom(db, teamId, upload.size + bytes.length, bytes.length);
      await services.database.pool.query(WRITE_CHUNK, [id, position++, bytes]);
      upload = await db.upload.update({
        where: { id },
        data: { size: { increment: bytes.length } },
      });
    }
    if (upload.size === 0) throw new InputError("file", "Is empty.");
    return upload;
  } catch (error) {
    await db.upload.deleteMany({ where: { id } });
    throw error;
  }
}

async function checkRoom(
  db: Db,
  teamId: string,
  fileBytes: number,
  moreBytes: number,
): Promise<void> {
  if (fileBytes > LIMITS.uploadBytes) throw overLimit("uploadBytes", "The file is");
  const { _sum } = await db.upload.aggregate({ where: { teamId }, _sum: { size: true } });
  if ((_sum.size ?? 0) + moreBytes > LIMITS.teamUploadBytes)
    throw overLimit(
      "teamUploadBytes",
      "The team's uploads of the last day that were never imported are",
    );
}

function overLimit(limit: keyof typeof LIMITS, subject: string): Refusal {
  const most = LIMITS[limit];
  return new Refusal(
    "LIMIT_EXCEEDED",
    `${subject} over the limit ${limit} of ${most.toLocaleString("en")}.`,
    { limit, most },
  );
}

async function* inChunks(pieces: AsyncIterable<Buffer> | Iterable<Buffer>): AsyncIterable<Buffer> {
  let held: Buffer[] = [];
  let length = 0;
  for await (const piece of pieces) {
    held.push(piece);
    length += piece.length;
    if (length < CHUNK_BYTES) continue;
    yield Buffer.concat(held);
    [held, length] = [[], 0];
  }
  if (length > 0) yield Buffer.concat(held);
}

/** Lends the upload as a file, since a thread has no connection to the database. */
export async function withUploadedFile<T>(
  context: Context,
  id: string,
  work: (file: FileOnDisk) => Promise<T>,
): Promise<T> {
  const upload = await getUpload(context, id);
  const folder = await mkdtemp(path.join(tmpdir(), "cenario-upload-"));
  try {
    const file = { path: path.join(folder, "file"), name: upload.name };
    await pipeline(chunksOf(context, upload), createWriteStream(file.path));
    return await work(file);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

async function* chunksOf({ services }: Context, { id, size }: Row.Upload): AsyncIterable<Buffer> {
  for (let position = 0, sent = 0; sent < size; position++) {
    const { rows } = await services.database.pool.query<{ bytes: Buffer }>(READ_CHUNK, [
      id,
      position,
    ]);
    const [chunk] = rows;
    if (!chunk) throw new Refusal("CONFLICT", "The upload was deleted while it was being read.");
    sent += chunk.bytes.length;
    yield chunk.bytes;
  }
}
