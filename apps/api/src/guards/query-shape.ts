import { GraphQLError, Kind, parse, type DocumentNode, type SelectionSetNode } from "graphql";
import { LRUCache } from "lru-cache";
import { LIMITS, overLimit } from "./limits.ts";

const admitted = new LRUCache<string, true>({
  maxSize: 5_000_000,
  sizeCalculation: (_, query) => query.length + 1,
});

/**
 * Refuses a query that is too large to validate. It has to come first, since validation takes time
 * in the square of a field's repeats. Syntax errors are left for the parser proper to report.
 */
export function checkQueryShape(query: string): void {
  if (admitted.has(query)) return;
  let document: DocumentNode;
  try {
    document = parse(query, { maxTokens: LIMITS.queryTokens, noLocation: true });
  } catch (error) {
    if (!(error instanceof GraphQLError))
      throw overLimit("queryDepth", "The query is nested too deeply");
    if (error.message.includes("Parsing aborted"))
      throw overLimit("queryTokens", "The query is too long");
    return;
  }
  checkSelections(document);
  admitted.set(query, true);
}

function checkSelections({ definitions }: DocumentNode): void {
  const fragments = new Map<string, SelectionSetNode>();
  for (const definition of definitions) {
    if (definition.kind === Kind.FRAGMENT_DEFINITION)
      fragments.set(definition.name.value, definition.selectionSet);
  }
  const repeats = new Map<string, number>();
  let selected = 0;

  function repeat(path: string, name: string): void {
    const count = (repeats.get(path) ?? 0) + 1;
    if (count > LIMITS.fieldRepeats)
      throw overLimit("fieldRepeats", `The query selects ${name} too often in one place`);
    repeats.set(path, count);
  }

  function walk(set: SelectionSetNode, path: string, depth: number, within: string[]): void {
    if (depth > LIMITS.queryDepth) throw overLimit("queryDepth", "The query is nested too deeply");
    for (const selection of set.selections) {
      if (++selected > LIMITS.queryFields)
        throw overLimit("queryFields", "The query selects too many fields");
      if (selection.kind === Kind.FIELD) {
        const { value: name } = selection.alias ?? selection.name;
        repeat(`${path}.${name}`, name);
        if (selection.selectionSet)
          walk(selection.selectionSet, `${path}.${name}`, depth + 1, within);
        continue;
      }
      repeat(`${path}...`, "fragments");
      if (selection.kind === Kind.INLINE_FRAGMENT) {
        walk(selection.selectionSet, path, depth, within);
      } else if (!within.includes(selection.name.value)) {
        const fragment = fragments.get(selection.name.value);
        if (fragment) walk(fragment, path, depth, [...within, selection.name.value]);
      }
    }
  }

  definitions.forEach((definition, index) => {
    if ("selectionSet" in definition) walk(definition.selectionSet, String(index), 1, []);
  });
}
