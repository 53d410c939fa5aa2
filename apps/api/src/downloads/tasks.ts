import type { ExportFormat, Results } from "@cenario/tables";

export const downloadTasks = {
  async writeResults({
    results,
    format,
  }: {
    results: Results;
    format: ExportFormat;
  }): Promise<Uint8Array> {
    // Loaded on demand, so that a thread that only simulates starts sooner.
    const { writeResults } = await import("@cenario/tables");
    return (await writeResults(results, format)).bytes;
  },
};
