import type { Row } from "@cenario/db";
import type { Context } from "../context.ts";
import { quoted, Refusal } from "../errors.ts";
import { nounOf, referencesOf, type Stored } from "./kind.ts";
import { kindOf } from "./kinds.ts";
import { contentOf, dependantsOf, getItemRow } from "./load.ts";
import { revise, type ItemState } from "./save.ts";

/** All that an item uses, directly or not, each after what it uses itself. */
export async function dependenciesOf(context: Context, item: Row.Item): Promise<Row.Item[]> {
  const kind = kindOf(item.kind);
  const references = referencesOf(kind, await contentOf(context, kind, item));
  const branches = await Promise.all(
    references.map(async ({ id }) => {
      const direct = await getItemRow(context, id);
      return [...(await dependenciesOf(context, direct)), direct];
    }),
  );
  return [...new Map(branches.flat().map((row) => [row.id, row])).values()];
}

/** What a public item uses is public too, so a stranger can follow every reference. */
export async function share(
  context: Context,
  item: Row.Item,
  withDependencies: boolean,
): Promise<Stored<object>> {
  const hidden = (await dependenciesOf(context, item)).filter(
    ({ visibility }) => visibility === "PRIVATE",
  );
  if (hidden.length > 0 && !withDependencies) {
    const advice = "Pass withDependencies to make them public too.";
    throw inUse(`${quoted(item.name)} uses private items`, hidden, advice);
  }
  for (const dependency of hidden)
    await setFlag(context, dependency, { visibility: "PUBLIC" }, "SHARED");
  return setFlag(context, item, { visibility: "PUBLIC" }, "SHARED");
}

export async function unshare(context: Context, item: Row.Item): Promise<Stored<object>> {
  const exposed = (await dependantsOf(context, item.id)).filter(
    ({ visibility }) => visibility === "PUBLIC",
  );
  if (exposed.length > 0)
    throw inUse(
      `${quoted(item.name)} is used by public items`,
      exposed,
      "Make them private first.",
    );
  return setFlag(context, item, { visibility: "PRIVATE" }, "UNSHARED");
}

export function setArchived(
  context: Context,
  item: Row.Item,
  archived: boolean,
): Promise<Stored<object>> {
  return setFlag(context, item, { archived }, archived ? "ARCHIVED" : "UNARCHIVED");
}

export async function deleteItem(context: Context, item: Row.Item): Promise<void> {
  const dependants = await dependantsOf(context, item.id);
  const fits = await context.db.job.findMany({
    where: { datasets: { some: { datasetId: item.id } } },
    select: { id: true, name: true },
  });
  const users = [...dependants, ...fits.map((fit) => ({ ...fit, kind: "FIT" }))];
  if (users.length > 0)
    throw inUse(
      `${quoted(item.name)} is used by`,
      users,
      "Archive it instead, or delete those first.",
    );
  await context.db.item.delete({ where: { id: item.id } });
}

async function setFlag(
  context: Context,
  item: Row.Item,
  flag: Partial<ItemState>,
  action: Row.Revision["action"],
): Promise<Stored<object>> {
  const content = await contentOf(context, kindOf(item.kind), item);
  const isSet = Object.entries(flag).every(
    ([key, value]) => item[key as keyof ItemState] === value,
  );
  return isSet ? { ...item, ...content } : revise(context, item, flag, action, content);
}

const MOST_NAMED = 10;

function inUse(
  problem: string,
  others: { id: string; kind: string; name: string }[],
  advice: string,
): Refusal {
  const items = others.slice(0, MOST_NAMED).map(({ id, kind, name }) => ({ id, kind, name }));
  const named = items.map(({ kind, name }) => `the ${nounOf(kind)} ${quoted(name)}`);
  if (others.length > MOST_NAMED) named.push(`${others.length - MOST_NAMED} more`);
  return new Refusal(
    "IN_USE",
    `${problem}: ${new Intl.ListFormat("en-GB").format(named)}. ${advice}`,
    { items },
  );
}
