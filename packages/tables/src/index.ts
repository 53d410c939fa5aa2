export { LIMITS } from "./limits.ts";
export {
  tableOptionsSchema,
  type Progress,
  type ReadOptions,
  type TableOptions,
} from "./options.ts";
export { readFile } from "./read-file.ts";
export { readTable } from "./read-table.ts";
export { readRegionList, type ListedRegion } from "./region-list.ts";
export { bytesSource, fileSource, type Source } from "./source.ts";
export { TableError, type TableErrorCode } from "./table-error.ts";
export type { ColumnMapping, Mapping, Table, TableRegion } from "./table.ts";
export type { TableWarning, WarningCode } from "./warnings.ts";
export { tidyCsv } from "./write-table.ts";

export type { Projection } from "./projections/projection.ts";
export { readProjections, type Projections } from "./projections/read-projections.ts";
export { HUBVERSE_LEVELS } from "./results/hubverse-rows.ts";
export type { OutputResults, Results, ScenarioResults } from "./results/results.ts";
export {
  EXPORT_FORMATS,
  writeResults,
  type ExportedFile,
  type ExportFormat,
} from "./results/write-results.ts";

export type { Publisher, PublisherId, PulledRegion } from "./publishers/publisher.ts";
export { publishers, pull, type Pulled, type PullOptions } from "./publishers/pull.ts";
