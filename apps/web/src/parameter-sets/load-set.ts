import "server-only";
import { notFound } from "next/navigation";
import { query } from "#graphql/server.ts";
import { getLocale } from "#i18n/server.ts";
import { ParameterSetById, type ParameterSet } from "./parameter-set.ts";

export async function loadSet(id: string): Promise<ParameterSet> {
  const { parameterSet } = await query(ParameterSetById, { id, locale: await getLocale() });
  return parameterSet ?? notFound();
}
