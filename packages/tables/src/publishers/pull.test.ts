import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { gzipSync } from "node:zlib";
import { describe, expect, onTestFinished, test } from "vitest";
import { fileSource, pull, readTable } from "../index.ts";
import { facts, SHARED, warningsOf } from "../testing/read.ts";

async function serve(handler) {
  const server = createServer(handler).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

const serveFiles = (contentOf) =>
  serve((request, response) => {
    const content = contentOf(request.url.slice(1));
    response.writeHead(content ? 200 : 404).end(content);
  });

test("JHU gives Korea and the world's sum, without the zeros of untracked recoveries", async () => {
  const others = Array.from({ length: 250 }, (_, at) => `,Country ${at},0,0,1,2`);
  const csv = [
    "Province/State,Country/Region,Lat,Long,12/13/20,12/14/20",
    ',"Korea, South",0,0,5,7',
    ...others,
  ];
  const pulled = await pull("jhu", { mirror: await serveFiles(() => csv.join("\n")) });
  expect(facts(pulled).filter((fact) => fact.includes("12-14"))).toEqual([
    "KR 2020-12-14 cases_cumulative 7",
    "KR 2020-12-14 deaths_cumulative 7",
    "KR 2020-12-14 recovered_cumulative 7",
    "WORLD 2020-12-14 cases_cumulative 507",
    "WORLD 2020-12-14 deaths_cumulative 507",
  ]);
  expect(pulled.publisher.licence).toBe("CC BY 4.0");
});

test("wcota gives the Ministry's counts for Brazil and its states, and two cities", async () => {
  const states =
    "date,country,state,city,deaths,totalCases,deathsMS,totalCasesMS,recovered\n2020-03-28,Brazil,TOTAL,TOTAL,9,99,8,88,1\n2020-03-28,Brazil,MG,TOTAL,3,33,2,22,";
  const cities =
    "date,state,city,ibgeID,deaths,totalCases\n2020-03-28,MG,Juiz de Fora/MG,3136702,0,11\n2020-03-28,MG,Ubá/MG,3169901,0,1";
  const mirror = await serveFiles((name) => (name.endsWith(".gz") ? gzipSync(cities) : states));
  expect(facts(await pull("wcota", { mirror })).filter((fact) => fact.includes("cases"))).toEqual([
    "BR-MG 2020-03-28 cases_cumulative 22",
    "BR 2020-03-28 cases_cumulative 88",
    "BR-MG-3136702 2020-03-28 cases_cumulative 11",
  ]);
});

test("In Loco gives Minas Gerais' index, dated by each week's Saturday", async () => {
  const states = "AC,AL,AP,AM,BA,CE,DF,ES,GO,MA,MT,MS,MG,PA,PB,PR,PE,PI,RJ,RN,RS,RO,RR,SC,SP,SE,TO";
  const rows = [30.25, 31.125, 45].map((index, week) => [
    9 + week,
    ...states.split(",").map((state) => (state === "MG" ? index : 1.5)),
  ]);
  const csv = [`epi_week,${states}`, ...rows].join("\n");
  const pulled = await pull("inloco", { mirror: await serveFiles(() => csv) });
  expect(facts(pulled)).toEqual([
    "BR-MG 2020-02-29 isolation_percent 30.25",
    "BR-MG 2020-03-07 isolation_percent 31.125",
    "BR-MG 2020-03-14 isolation_percent 45",
  ]);
  expect(pulled.regions[0].series).toMatchObject([{ kind: "index", measure: null }]);
});

test.each([
  ["the server answered 503", (_, response) => response.writeHead(503).end()],
  ["no such file", (_, response) => response.writeHead(404).end()],
  ["may be offline", (request) => request.socket.destroy()],
  ["keeps redirecting", (_, response) => response.writeHead(302, { location: "/again" }).end()],
  ["over 1,000 bytes", (_, response) => response.end("x".repeat(2000))],
  [
    "not as its publisher used to write it",
    (_, response) => response.end("data,stato,casi\n2020-03-01,ITA,1"),
  ],
])("a failed pull says: %s", async (message, handler) => {
  await expect(pull("dpc", { mirror: await serve(handler), maxBytes: 1000 })).rejects.toThrow(
    message,
  );
});

test("a server that stalls is given up on", async () => {
  const mirror = await serve((_, response) => response.write("data,"));
  await expect(pull("dpc", { mirror, timeoutMs: 50 })).rejects.toThrow("took too long");
});

test("a redirect to another server is not followed", async () => {
  let visits = 0;
  const location = await serve((_, response) => response.end(String(++visits)));
  const mirror = await serve((_, response) => response.writeHead(302, { location }).end());
  await expect(pull("dpc", { mirror })).rejects.toThrow("redirects to another host");
  expect(visits).toBe(0);
});

describe.skipIf(!existsSync(`${SHARED}/samples`))("from a mirror of the samples", () => {
  const mirror = () =>
    serveFiles((name) =>
      existsSync(`${SHARED}/samples/${name}`)
        ? readFileSync(`${SHARED}/samples/${name}`)
        : undefined,
    );

  test.each([
    ["dpc", "italy.csv"],
    ["wcota", "brazil.csv"],
  ])("%s gives all of %s", async (id, name) => {
    const pulled = new Set(facts(await pull(id, { mirror: await mirror() })));
    const expected = facts(await readTable(fileSource(`${SHARED}/data/${name}`)));
    expect(expected.filter((fact) => !pulled.has(fact))).toEqual([]);
  });

  test("a few countries are not passed off as the world", async () => {
    const pulled = await pull("jhu", { mirror: await mirror() });
    expect(pulled.regions.map(({ code }) => code)).toEqual(["KR"]);
    expect(facts(pulled)).toContain("KR 2020-12-31 cases_cumulative 61769");
    expect(warningsOf(pulled, "not-pulled")).toHaveLength(3);
  });
});
