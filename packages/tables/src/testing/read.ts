import { fileURLToPath } from "node:url";
import { bytesSource, readTable } from "../index.ts";

export const SHARED = fileURLToPath(new URL("../../../../../shared", import.meta.url));

export function sourceOf(content, name = "file.csv") {
  const text = Array.isArray(content) ? content.join("\n") : content;
  return bytesSource(name, typeof text === "string" ? Buffer.from(text) : text);
}

/** Takes lines, text or bytes. */
export function read(content, options = {}, name = undefined) {
  return readTable(sourceOf(content, name), options);
}

/** One line for each value: "region date series value". */
export function facts({ regions }) {
  return regions.flatMap(({ code, series }) =>
    series.flatMap(({ name, dates, values }) =>
      dates.map((date, at) => `${code} ${date} ${name} ${values[at]}`),
    ),
  );
}

export function warningsOf({ warnings }, code) {
  return warnings.filter((warning) => warning.code === code);
}

/** The regions without their warnings, some of which go once an option settles the matter. */
export const figuresOf = ({ regions }) => regions.map((region) => ({ ...region, warnings: [] }));
