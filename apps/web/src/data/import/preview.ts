import type { Measure, SeriesKind } from "@cenario/model/observations";
import { graphql, type ResultOf } from "#graphql/graphql.ts";

export const PreviewFields = graphql(`
  fragment PreviewFields on ImportPreview {
    name
    content
    problem {
      message
      option
    }
    mapping {
      sheets
      headings
      options
    }
    regions {
      code
      name
      aliases
      within
      from
      to
      outcome
      match {
        id
        name
        code
      }
      suggestion {
        id
        name
        code
      }
    }
    series {
      name
      kind
      regionCode
      dates
      values
    }
    warnings {
      message
      rows
    }
  }
`);

export type Preview = ResultOf<typeof PreviewFields>;
export type FileRegion = Preview["regions"][number];

export interface Column {
  heading: string;
  name?: string;
  kind?: SeriesKind;
  measure?: Measure | null;
  ignore?: boolean;
}

/** The reader's options. A form holds only those that its user has set. */
export type Options = Record<string, unknown> & { columns?: Column[] };

export interface Upload {
  id: string;
  name: string;
  size: number;
}

/** What a preview depends on. */
export interface Asked {
  options: Options;
  name?: string;
  datasetId?: string;
}
