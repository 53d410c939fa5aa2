import { mediansInTurn, milliseconds, number, secondsOf, tenfold, type Row } from "../report.ts";
import { BASE } from "./brazil.ts";
import { create, type Installation } from "../installation.ts";

const [FEW, MANY] = [300, 3000];
const FLAT = 1.5;

const PAGE = `query ($teamId: ID, $first: Int!, $after: String, $counts: Boolean!) {
  scenarios(teamId: $teamId, first: $first, after: $after) {
    nodes { id name days region { name } parameterSet { name } }
    totalCount @include(if: $counts)
    pageInfo { hasNextPage endCursor }
  }
}`;

interface Listed {
  scenarios: { totalCount: number; pageInfo: { hasNextPage: boolean; endCursor: string } };
}

/** The seconds for a page, and for all pages, once the team has this many scenarios. */
async function listingAt(server: Installation, count: number): Promise<number[]> {
  const list = async (first: number, after?: string): Promise<Listed["scenarios"]> =>
    (await server.request<Listed>(PAGE, { teamId: server.teamId, first, after, counts: !after }))
      .scenarios;
  for (let made = (await list(0)).totalCount; made < count; made++) {
    await create(server, "Scenario", { ...BASE, name: `Scenario ${made}` });
  }
  const listAll = async (): Promise<void> => {
    let page = await list(100);
    while (page.pageInfo.hasNextPage) page = await list(100, page.pageInfo.endCursor);
  };
  // The first few hundred requests are slower, while V8 compiles.
  for (let warmUp = 0; warmUp < 500; warmUp++) await list(20);
  const [all] = await mediansInTurn(9, [() => secondsOf(listAll)]);
  const [page] = await mediansInTurn(201, [() => secondsOf(() => list(20))]);
  return [page, all];
}

export async function* measureListing(server: Installation): AsyncGenerator<Row> {
  const [pageOfFew, allOfFew] = await listingAt(server, FEW);
  const [pageOfMany, allOfMany] = await listingAt(server, MANY);
  yield tenfold(
    `reading all stored scenarios, from ${FEW} to ${number(MANY)}`,
    allOfFew,
    allOfMany,
  );
  yield {
    work: "a page of 20 of them, with their count",
    figure: `${milliseconds(pageOfFew)} to ${milliseconds(pageOfMany)}`,
    target: `flat: at most ${FLAT} times`,
    met: pageOfMany <= FLAT * pageOfFew,
  };
}
