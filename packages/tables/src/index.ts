export { LIMITS } from "./limits.ts";
export {
  tableOptionsSchema,
  type Progress,
  type ReadOptions,
  type TableOptions,
} from "./options.ts";
export { readTable } from "./read-table.ts";
export { readRegionList, type ListedRegion } from "./region-list.ts";
export { bytesSource, fileSource, type Source } from "./source.ts";
export { TableError, type TableErrorCode } from "./table-error.ts";
export type { ColumnMapping, Mapping, Table, TableRegion } from "./table.ts";
export type { TableWarning, WarningCode } from "./warnings.ts";
export { tidyCsv } from "./write-table.ts";
