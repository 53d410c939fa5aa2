import type { ObservedSeries } from "@cenario/model/observations";
import type { TableOptions } from "../options.ts";
import type { Table } from "../table.ts";
import type { TableWarning } from "../warnings.ts";

export const PUBLISHER_IDS = ["jhu", "dpc", "wcota", "inloco"] as const;
export type PublisherId = (typeof PUBLISHER_IDS)[number];

export interface Publisher {
  id: PublisherId;
  name: string;
  homepage: string;
  credit: string;
  licence: string;
}

/** Series under one of our region codes. */
export interface PulledRegion {
  code: string;
  series: ObservedSeries[];
  warnings: TableWarning[];
}

export interface PublishedFile {
  url: string;
  /** Its name in a mirror's one folder. */
  mirrorName: string;
  options: TableOptions;
  /** `skip` reports a region that the file should give but cannot. */
  regionsOf(table: Table, skip: (cause: string) => void): PulledRegion[];
}

export interface Recipe extends Publisher {
  /** A pull fails without the first, and reports any other that is not there. */
  files: PublishedFile[];
}
