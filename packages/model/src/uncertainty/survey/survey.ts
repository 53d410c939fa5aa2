import type { RunFailure } from "../../scenario/runner.ts";
import type { Ensemble } from "../draws/ensemble.ts";
import { summariseFailures, type FailedDraws } from "../draws/failures.ts";
import { drawsOf, type ColumnSummary, type Later, type Measure } from "./measure.ts";
import { splitIntoPasses, type Pass } from "./passes.ts";
import { markFinished, performAlone, performShared, type SharedWork } from "./shared-work.ts";
import { Table } from "./table.ts";

/** Enough for 100,000 draws of a year's days in one pass. */
const DEFAULT_MEMORY_BYTES = 300e6;

/** Collects what is wanted from the draws, so that they are run as few times as memory allows. */
export class Survey {
  private readonly summaries = new Map<Measure, (ColumnSummary | null)[]>();
  private readonly failures = new Map<Ensemble, RunFailure[]>();
  private readonly memoryBytes: number;

  constructor(memoryBytes = DEFAULT_MEMORY_BYTES) {
    this.memoryBytes = memoryBytes;
  }

  /** Gives each column's summary, which is null where no draw has a value. */
  add(measure: Measure): Later<(ColumnSummary | null)[]> {
    const columns = Array<ColumnSummary | null>(measure.width).fill(null);
    if (drawsOf(measure) > 0) this.summaries.set(measure, columns);
    return () => columns;
  }

  failedDraws(ensemble: Ensemble): FailedDraws {
    return summariseFailures(ensemble.subject.scenario.start, this.failures.get(ensemble) ?? []);
  }

  runs(): number {
    const ensembles = this.passes().flatMap((pass) => pass.ensembles);
    return ensembles.reduce((sum, { draws }) => sum + draws, 0);
  }

  /** Runs the draws and summarises them. The result is the same whichever threads help. */
  complete(offered?: SharedWork): void {
    const tables = this.tables();
    const shared = offered && bytesOf(tables) <= offered.memory.byteLength ? offered : undefined;
    const numbers = new Float64Array(shared?.memory ?? new ArrayBuffer(bytesOf(tables)));
    const stages = tables.flatMap((table) => table.stages(numbers));
    if (shared) performShared(stages, shared);
    else performAlone(stages);
    for (const table of tables) {
      table.pass.columns.forEach(({ measure, index }, column) => {
        this.summaries.get(measure)?.splice(index, 1, table.summary(column, numbers));
      });
      table.allFailures(numbers).forEach((failures, index) => {
        this.failures.set(table.pass.ensembles[index], failures);
      });
    }
    if (offered) markFinished(offered);
  }

  help(shared: SharedWork): void {
    const tables = this.tables();
    if (bytesOf(tables) > shared.memory.byteLength) return;
    const numbers = new Float64Array(shared.memory);
    performShared(
      tables.flatMap((table) => table.stages(numbers)),
      shared,
    );
  }

  private draws(): number {
    return Math.max(0, ...[...this.summaries.keys()].map(drawsOf));
  }

  private passes(): Pass[] {
    const fitting = this.memoryBytes / (Float64Array.BYTES_PER_ELEMENT * this.draws());
    return splitIntoPasses([...this.summaries.keys()], Math.max(1, Math.floor(fitting)));
  }

  private tables(): Table[] {
    return Table.allOf(this.passes(), this.draws());
  }
}

function bytesOf(tables: Table[]): number {
  return (tables.at(-1)?.end ?? 0) * Float64Array.BYTES_PER_ELEMENT;
}
