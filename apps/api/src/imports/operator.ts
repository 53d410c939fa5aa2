import path from "node:path";
import { InputError } from "@cenario/model";
import type { PublisherId } from "@cenario/tables";
import { actingFor, BUILT_IN_TEAM } from "../access/viewer.ts";
import { seed } from "../built-in/seed.ts";
import { readBundle } from "../bundles/bundle.ts";
import { unpack } from "../bundles/unpack.ts";
import { createContext, type Context } from "../context.ts";
import { quoted } from "../errors.ts";
import type { Services } from "../services.ts";
import { changeTeam } from "../transaction.ts";
import { readingOrRefusal } from "./jobs.ts";
import type { Order } from "./plan.ts";
import { previewOf, type ImportPreview } from "./preview.ts";
import { fetchPublisher, publishPull, storePull } from "./pull.ts";
import type { Reading } from "./reading.ts";
import { parseRequest, type ImportRequest } from "./request.ts";
import { storeImport, type ImportResult } from "./store.ts";

const TIMEOUT_MS = 30 * 60_000;
/** A command is stopped by ending its process. */
const NEVER = new AbortController().signal;

export interface FileOrder {
  teamId: string;
  file: string;
  request: Partial<ImportRequest>;
  onProgress: (share: number) => void;
}

/** The steps of the import and pull jobs, run at once for whoever operates the installation. */
export class Operator {
  constructor(private readonly services: Services) {}

  /** The team with this id or name. With neither, the only one that there is. */
  async findTeam(idOrName: string | undefined): Promise<{ id: string; name: string }> {
    const teams = await this.services.database.prisma.team.findMany({
      where: { id: { not: BUILT_IN_TEAM } },
      orderBy: { name: "asc" },
    });
    if (teams.length === 0)
      throw new InputError(
        "--team",
        "There is no team yet. Run `cenario serve`, and follow the link that it prints.",
      );
    const fitting = teams.filter(
      ({ id, name }) => idOrName === undefined || [id, name].includes(idOrName),
    );
    if (fitting[0] && fitting.length === 1) return fitting[0];
    const cause =
      fitting.length === 0
        ? `No team is called ${quoted(idOrName ?? "")}.`
        : "Say which team, by its id or name.";
    const choices = (fitting.length > 0 ? fitting : teams)
      .slice(0, 20)
      .map(({ id, name }) => `\n  ${id}  ${quoted(name)}`);
    throw new InputError("--team", `${cause} There are:${choices.join("")}`);
  }

  async previewFile(given: FileOrder): Promise<ImportPreview> {
    const { order, reading } = await this.read(given);
    return previewOf(this.contextOf(order.teamId), order, reading);
  }

  async importFile(given: FileOrder): Promise<ImportResult> {
    const { order, reading } = await this.read(given);
    return this.change(order.teamId, (transaction) => storeImport(transaction, order, reading));
  }

  async importBundle(
    teamId: string,
    text: string,
    { dryRun = false } = {},
  ): Promise<{ id: string | null; name: string }> {
    const { snapshot, authors, url, isIntact } = readBundle(text);
    if (dryRun) return { id: null, name: snapshot.title };
    const note = `${quoted(snapshot.title)} by ${authors}, from ${isIntact ? "a" : "an altered"} bundle of ${url}`;
    return unpack(this.contextOf(teamId), teamId, snapshot, note);
  }

  /** With no team, for everyone. */
  async pull(publisher: PublisherId, teamId: string | undefined): Promise<ImportResult> {
    const { services } = this;
    const pulled = await fetchPublisher(services, publisher, { signal: NEVER });
    if (teamId) return this.change(teamId, (transaction) => storePull(transaction, teamId, pulled));
    // No server may have started yet, and the studies' regions come first.
    await seed(services);
    return publishPull(services, pulled);
  }

  private async read({
    teamId,
    file,
    request,
    onProgress,
  }: FileOrder): Promise<{ order: Order; reading: Reading }> {
    const order = { teamId, fileName: path.basename(file), request: parseRequest(request) };
    const read = await this.services.pool.run(
      "readImport",
      { file: { path: file, name: order.fileName }, options: order.request.options },
      { signal: NEVER, onProgress: ({ share }) => onProgress(share) },
    );
    return { order, reading: readingOrRefusal(read) };
  }

  private change<T>(teamId: string, work: (transaction: Context) => Promise<T>): Promise<T> {
    return changeTeam(this.contextOf(teamId), teamId, work, TIMEOUT_MS);
  }

  private contextOf(teamId: string): Context {
    return createContext(this.services, actingFor(teamId));
  }
}
