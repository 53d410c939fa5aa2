import { enumType, Field, ObjectType } from "../graphql/decorators.ts";

/** The last part of each download's address. */
export const FILE_NAMES = {
  csv: "results.csv",
  xlsx: "results.xlsx",
  json: "results.json",
  hubverse: "hubverse.csv",
  bundle: "bundle.json",
} as const;

export type DownloadFormat = keyof typeof FILE_NAMES;

export const DOWNLOAD_FORMATS = Object.keys(FILE_NAMES) as DownloadFormat[];

const DownloadFormatEnum = enumType<DownloadFormat>(
  "DownloadFormat",
  "A kind of file that a report comes as.",
  {
    csv: "Tidy CSV of every output and day, with the mean, SD and quantiles of any draws.",
    xlsx: "The same as a workbook.",
    json: "The same as JSON.",
    hubverse: "Hubverse model output: the mean, 23 quantiles, and samples paired across scenarios.",
    bundle: "Models, parameters, data and results, for `cenario verify` and `importBundle`.",
  },
);

@ObjectType("Download", "A file of a report's results.")
export class DownloadType {
  @Field(() => DownloadFormatEnum, "What it holds.")
  format!: DownloadFormat;

  @Field(() => String, "Where to GET it, with the same cookie or token.")
  path!: string;
}
