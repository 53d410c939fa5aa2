import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import writeXlsxFile from "write-excel-file/node";
import { bytesSource, LIMITS, readRegionList, readTable } from "../index.ts";
import { facts, read, sourceOf, warningsOf } from "../testing/read.ts";

const TEXT = "Região;Data;Casos novos\r\nD’Oeste;13/03/2020;7\r\nD’Oeste;14/03/2020;1.012\r\n";
const FACTS = ["D’Oeste 2020-03-13 Casos novos 7", "D’Oeste 2020-03-14 Casos novos 1012"];

test.each([
  ["UTF-8", TEXT],
  ["UTF-8 with a mark", `\ufeff${TEXT}`],
  ["UTF-16 with a mark", Buffer.from(`\ufeff${TEXT}`, "utf16le")],
  ["big-endian UTF-16 without one", Buffer.from(TEXT, "utf16le").swap16()],
  ["Windows-1252", Buffer.from(TEXT.replaceAll("’", "\x92"), "latin1")],
  ["decomposed accents", TEXT.normalize("NFD")],
  ["gzip", gzipSync(TEXT)],
  ["tabs", TEXT.replaceAll(";", "\t")],
  ["commas and spaces", TEXT.replaceAll(";", ", ")],
  ["old Mac line ends", TEXT.replaceAll("\n", "")],
  ["Excel's sep line", `sep=;\r\n${TEXT}`],
  [
    "a title, empty rows and notes",
    `Boletim, semana 11\n;;\nAtualizado em;15/03/2020;\n\n${TEXT};;\nFonte: SES, 2020`,
  ],
  ["empty columns", TEXT.replace(/^(?=.)/gm, ";").replaceAll("\r", ";;\r")],
  ["a repeated header and a total", `${TEXT}Região;Data;Casos novos\nTotal;;1.019`],
])("reads %s", async (_, content) => {
  expect(facts(await read(content))).toEqual(FACTS);
});

test("a row above tells repeated headings apart", async () => {
  const table = await read([",Cases,,Deaths,", "date,new,total,new,total", "2020-03-01,1,2,3,4"]);
  expect(
    table.regions[0].series.map(({ name, kind, measure }) => `${name}: ${kind} ${measure}`),
  ).toEqual([
    "Cases new: daily cases",
    "Cases total: cumulative cases",
    "Deaths new: daily deaths",
    "Deaths total: cumulative deaths",
  ]);
});

const workbook = () =>
  writeXlsxFile([
    { sheet: "Cover", data: [["Weekly bulletin"]] },
    {
      sheet: "Data",
      data: [
        ["fips", "date", "new cases", "share"],
        [
          { value: 6, format: "00" },
          { value: new Date("2020-03-01T00:00Z"), format: "dd/mm/yyyy" },
          1012,
          { value: 0.345, format: "0.0%" },
        ],
        ["06", 43892, null, 1.012],
      ],
    },
  ]).toBuffer();

test("a workbook's cells keep their types and what their formats show", async () => {
  const table = await read(await workbook());
  expect(facts(table)).toEqual([
    "06 2020-03-01 new cases 1012",
    "06 2020-03-01 share 34.5",
    "06 2020-03-02 share 1.012",
  ]);
  expect(warningsOf(table, "other-sheets")[0].message).toContain('only "Data" was read');
  await expect(read(await workbook(), { sheet: "Daten" })).rejects.toThrow('has "Cover", "Data"');
});

test("a workbook that declares a huge sheet is refused before it is unpacked", async () => {
  const bytes = await workbook();
  const directoryEntry = bytes.lastIndexOf("xl/worksheets/sheet1.xml") - 46;
  bytes.writeUInt32LE(LIMITS.unpackedBytes + 1, directoryEntry + 24);
  await expect(read(bytes)).rejects.toThrow("bytes when unpacked");
});

const HEAD = "date,cases\n2020-03-01,1\n";

test.each(
  [
    ["", "The file is empty."],
    ["date,cases\n", "Row 1: The header has no data under it."],
    ["2020-03-01,1\n2020-03-02,2", "No header was found."],
    [`${HEAD}2020-03-02,1,012`, "Row 3: The row has 3 cells, but the header has 2."],
    [`${HEAD}2020-03-02,"2\n2020-03-03,3`, "Row 3: A quotation mark is never closed."],
    ["date,cases,deaths\n2020-03-01,100,1\n2020-03-02,1", "Row 3: The last row has fewer cells"],
    [
      Buffer.concat([
        Buffer.from("uf,date,cases\nPará,2020-03-01,1\n"),
        Buffer.from("Pará,2020-03-02,2", "latin1"),
      ]),
      'Row 2, column "uf": This cell is UTF-8',
    ],
    ["<!doctype html><p>Not found", "The file is a web page"],
    [Buffer.from([0xd0, 0xcf, 0x11, 0xe0, 0]), "old .xls workbook"],
    [Buffer.from("PK\x03\x04 and no more"), "The workbook is damaged"],
    [gzipSync(HEAD).subarray(0, 25), "The gzip file is damaged or cut short"],
    [`${HEAD}2020-03-02,${"9".repeat(10_001)}`, "10,000 characters in one cell"],
    [HEAD + ",".repeat(5_000), "5,000 columns"],
    [gzipSync(HEAD + ",".repeat(3_000_000)), "A row is longer than 1,000,000 characters"],
  ].map(([content, message]) => ({ content, message })),
)("refuses with: $message", async ({ content, message }) => {
  await expect(read(content)).rejects.toThrow(message);
});

test("a file over the limit is refused unread", async () => {
  const source = { ...sourceOf(HEAD), size: LIMITS.bytes + 1 };
  await expect(readTable(source)).rejects.toMatchObject({ code: "too-large" });
});

test("progress is reported to the end, and a reading can be aborted", async () => {
  const bytes = Buffer.from(HEAD + "2020-03-01,1\n".repeat(12_000));
  const seen = [];
  await readTable(bytesSource("a.csv", bytes), { onProgress: (progress) => seen.push(progress) });
  expect(seen.length).toBeGreaterThan(2);
  expect(seen.at(-1)).toEqual({ bytesRead: bytes.length, totalBytes: bytes.length });
  const stop = new AbortController();
  const reading = readTable(bytesSource("a.csv", bytes), {
    signal: stop.signal,
    onProgress: () => stop.abort(),
  });
  await expect(reading).rejects.toMatchObject({ name: "AbortError" });
});

test("a list of regions keeps NA and leading zeros", async () => {
  const list = sourceOf(["Region;Name;Parent;Population", "NA;Namibia;;2.540.916", "01;;NA;"]);
  expect(await readRegionList(list)).toEqual([
    { code: "NA", name: "Namibia", parent: null, population: 2_540_916 },
    { code: "01", name: null, parent: "NA", population: null },
  ]);
  await expect(readRegionList(sourceOf(["region,population", "A,1", "A,2"]))).rejects.toThrow(
    'Row 3, column "region": "A" is in row 2 too.',
  );
});
