import { InputError } from "@cenario/model";
import type { ClassType } from "type-graphql";
import { LIMITS } from "../guards/limits.ts";
import { ArgsType, Field, Int, ObjectType, OptionalField } from "./decorators.ts";

@ArgsType()
export class PageArgs {
  @Field(() => Int, `How many to return, at most ${LIMITS.pageSize}.`, { defaultValue: 20 })
  first!: number;

  @OptionalField(() => String, "The `endCursor` of the page before.")
  after?: string | null;
}

@ObjectType("PageInfo", "Where a page of a list ends.")
class PageInfo {
  @Field(() => Boolean, "Whether more follow.")
  hasNextPage!: boolean;

  @OptionalField(() => String, "Pass it as `after` to get the next page.")
  endCursor!: string | null;
}

export interface Page<Node> {
  nodes: Node[];
  pageInfo: PageInfo;
  /** Counted only if it is asked for. */
  totalCount: () => Promise<number> | number;
}

export function connectionOf(name: string, node: () => ClassType | object): ClassType {
  @ObjectType(`${name}Connection`, `One page of a list of ${name}, newest first.`)
  class Connection {
    @Field(() => [node()], "This page's entries.")
    nodes!: unknown[];

    @Field(() => PageInfo, "Where the page ends.")
    pageInfo!: PageInfo;

    @Field(() => Int, "How many you can see, on all pages together.")
    totalCount!: number;
  }
  return Connection;
}

interface Positioned {
  position: number;
}

interface Window {
  where: { position?: { lt: number } };
  orderBy: { position: "desc" };
  take: number;
}

/** Pages through a table. `find` adds its own conditions to the window's. */
export async function queryPage<Row extends Positioned>(
  args: PageArgs,
  find: (window: Window) => Promise<Row[]>,
  totalCount: () => Promise<number>,
): Promise<Page<Row>> {
  const before = positionAfter(args);
  const where = before === null ? {} : { position: { lt: before } };
  const rows = await find({ where, orderBy: { position: "desc" }, take: args.first + 1 });
  return pageOf(rows, args.first, totalCount);
}

/** Pages through rows that a loader has fetched for many parents at once. */
export function slicePage<Row extends Positioned>(args: PageArgs, rows: Row[]): Page<Row> {
  const before = positionAfter(args) ?? Infinity;
  const rest = rows.filter(({ position }) => position < before);
  return pageOf(
    rest.sort((a, b) => b.position - a.position),
    args.first,
    () => rows.length,
  );
}

export async function mapPage<Row, Node>(
  page: Page<Row>,
  load: (row: Row) => Promise<Node>,
): Promise<Page<Node>> {
  return { ...page, nodes: await Promise.all(page.nodes.map(load)) };
}

function pageOf<Row extends Positioned>(
  rows: Row[],
  size: number,
  totalCount: Page<Row>["totalCount"],
): Page<Row> {
  const nodes = rows.slice(0, size);
  const last = nodes.at(-1);
  const endCursor = last ? Buffer.from(`after ${last.position}`).toString("base64url") : null;
  return { nodes, pageInfo: { hasNextPage: rows.length > size, endCursor }, totalCount };
}

function positionAfter({ first, after }: PageArgs): number | null {
  if (first < 0 || first > LIMITS.pageSize) {
    throw new InputError(
      "first",
      `Must be from 0 to the limit pageSize, which is ${LIMITS.pageSize}.`,
    );
  }
  if (after == null) return null;
  const position = /^after (\d{1,9})$/.exec(Buffer.from(after, "base64url").toString())?.[1];
  if (!position) throw new InputError("after", "Is not a cursor that this API gave out.");
  return Number(position);
}
