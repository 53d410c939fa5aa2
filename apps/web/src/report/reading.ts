import type { Format } from "@cenario/charts";
import type { Locale } from "#i18n/locale.ts";
import type { Translate } from "#translation/translator.ts";
import type { Report } from "./report.ts";
import type { ReportSource } from "./source.ts";

/** A report in one reader's hands. Every section of a page takes this. */
export interface Reading {
  report: Report;
  source: ReportSource;
  /** The path that the page's controls link to. */
  path: string;
  /** Set for a publication, which can be embedded and held against later observations. */
  embedPath?: string;
  /** Set for a live comparison that the reader may edit. */
  editableId?: string;
  origin: string;
  locale: Locale;
  format: Format;
  /** For what the engine or the API says of the report. */
  translate: Translate;
}
