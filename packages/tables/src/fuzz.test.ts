import { gzipSync } from "node:zlib";
import { addDays, isCalendarDate } from "@cenario/model/calendar";
import fc from "fast-check";
import { expect, test } from "vitest";
import writeXlsxFile from "write-excel-file/node";
import { readProjections, TableError } from "./index.ts";
import { facts, read, sourceOf } from "./testing/read.ts";

const numRuns = Number(process.env.FUZZ_RUNS ?? 300);

const DATE_STYLES = [
  (y, m, d) => `${y}-${m}-${d}`,
  (y, m, d) => `${d}/${m}/${y}`,
  (y, m, d) => `${Number(m)}/${Number(d)}/${y.slice(2)}`,
  (y, m, d) => `${y.slice(2)}-${m}-${d}`,
  (y, m, d) => `${d}.${m}.${y} 18:00`,
];

const files = fc.record({
  start: fc.integer({ min: 0, max: 700 }),
  counts: fc.array(fc.option(fc.nat(3_000_000)), { minLength: 2, maxLength: 20 }),
  regions: fc.subarray(["NA", "007", "Korea, South", "São Paulo", "constructor"], { minLength: 1 }),
  dateStyle: fc.constantFrom(...DATE_STYLES),
  thousands: fc.constantFrom("", ".", ",", " "),
  delimiter: fc.constantFrom(",", ";", "\t"),
  encoding: fc.constantFrom("utf8", "utf16le", "latin1"),
  title: fc.constantFrom([], [["Bulletin, March"], []]),
  wide: fc.boolean(),
  newestFirst: fc.boolean(),
});

function write({
  start,
  counts,
  regions,
  dateStyle,
  thousands,
  delimiter,
  encoding,
  title,
  wide,
  newestFirst,
}) {
  const days = counts.map((count, day) => ({ date: addDays("2020-01-01", start + day), count }));
  const truth = regions.flatMap((region) =>
    days.flatMap(({ date, count }) => (count === null ? [] : [`${region} ${date} cases ${count}`])),
  );
  const cells = (newestFirst ? days.toReversed() : days).map(({ date, count }) => [
    dateStyle(...date.split("-")),
    count?.toLocaleString("en").replaceAll(",", thousands) ?? "",
  ]);
  const rows = wide
    ? [
        ["region", ...cells.map(([date]) => date)],
        ...regions.map((region) => [region, ...cells.map(([, count]) => count)]),
      ]
    : [
        ["region", "date", "cases"],
        ...regions.flatMap((region) => cells.map((pair) => [region, ...pair])),
      ];
  const quoted = (cell) => (cell.includes(delimiter) ? `"${cell}"` : cell);
  const text = [...title, ...rows].map((row) => row.map(quoted).join(delimiter)).join("\r\n");
  return { bytes: Buffer.from(text, encoding), truth };
}

async function orRefusal(reading) {
  try {
    return await reading;
  } catch (error) {
    if (error instanceof TableError) return error;
    throw error;
  }
}

test("a file in any mix of conventions is read rightly, or its date order is asked for", async () => {
  const property = fc.asyncProperty(files, async (file) => {
    const { bytes, truth } = write(file);
    fc.pre(truth.length > 0);
    const result = await orRefusal(read(bytes, {}, "cases.csv"));
    if (result instanceof TableError) expect(result.code).toBe("ambiguous-dates");
    else expect(facts(result).sort()).toEqual(truth.sort());
  });
  await fc.assert(property, { seed: 4, numRuns });
});

test("a damaged file is refused or read into sound series, and never crashes the reader", async () => {
  const hub =
    "location,target,target_end_date,output_type,output_type_id,value\n06,wk inc,2025-01-11,quantile,0.5,9\n06,wk inc,2025-01-18,sample,1,8";
  const weeks = "ano;semana;sexo;casos\n2020;52;F;1.012\n2020;53;M;4\n2021;1;F;7";
  const sheet = await writeXlsxFile([
    ["date", "cases"],
    [43900, 1],
    [43901, 2],
  ]).toBuffer();
  const originals = fc.oneof(
    files.map((file) => write(file).bytes),
    fc.constantFrom(Buffer.from(hub), Buffer.from(weeks), gzipSync(weeks), sheet),
  );
  const pieces = fc.constantFrom("", '"', ",", ";", "\n", "\0", "9999", "-", "e999", "ÿ", "W", "0");
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(3), pieces), { minLength: 1, maxLength: 4 });
  const property = fc.asyncProperty(originals, edits, async (original, changes) => {
    const bytes = changes.reduce((file, [place, cut, piece]) => {
      const at = place % (file.length + 1);
      return Buffer.concat([
        file.subarray(0, at),
        Buffer.from(piece, "latin1"),
        file.subarray(at + cut),
      ]);
    }, original);
    await orRefusal(readProjections(sourceOf(bytes)));
    const result = await orRefusal(read(bytes));
    for (const { dates, values } of (result.regions ?? []).flatMap(({ series }) => series)) {
      expect(dates.every(isCalendarDate) && values.every(Number.isFinite)).toBe(true);
      expect(dates).toEqual([...new Set(dates)].sort());
      expect(values).toHaveLength(dates.length);
    }
  });
  await fc.assert(property, { seed: 4, numRuns });
});
