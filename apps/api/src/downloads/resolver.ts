import { Resolved, Resolver, Root } from "../graphql/decorators.ts";
import type { Report } from "../reports/report.ts";
import { ReportType } from "../reports/types.ts";
import { DOWNLOAD_FORMATS, DownloadType, FILE_NAMES } from "./formats.ts";

@Resolver(() => ReportType)
export class DownloadResolver {
  @Resolved(() => [DownloadType], "Its results as files.")
  downloads(@Root() { path }: Report): DownloadType[] {
    return DOWNLOAD_FORMATS.map((format) => ({
      format,
      path: `${path}/download/${FILE_NAMES[format]}`,
    }));
  }
}
