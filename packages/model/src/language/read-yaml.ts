import { Composer, Lexer, Parser, visit, type CST, type ParsedNode } from "yaml";
import type { Problems } from "./problems.ts";

const MAX_CHARACTERS = 250_000;
const MAX_NESTING = 20;
const QUOTING_HINT = "Check the indentation, and quote any text that has a colon or a comma.";

/** Stops at deep nesting, which would overflow the stack of the composer. */
function readTokens(document: string, problems: Problems): CST.Token[] | null {
  const parser = new Parser();
  const tokens: CST.Token[] = [];
  for (const lexeme of new Lexer().lex(document)) {
    const start = parser.offset;
    tokens.push(...parser.next(lexeme));
    if (parser.stack.length > MAX_NESTING) {
      problems.add({ start, end: parser.offset }, "The document is nested too deeply.");
      return null;
    }
  }
  return [...tokens, ...parser.end()];
}

/** The document's root, or null when it is too broken to check any further. */
export function readYaml(document: string, problems: Problems): ParsedNode | null {
  const top = { start: 0, end: 0 };
  if (document.length > MAX_CHARACTERS) {
    problems.add(top, `The document is longer than ${MAX_CHARACTERS} characters.`);
    return null;
  }
  const tokens = readTokens(document, problems);
  if (!tokens) return null;
  // The reader finds repeated keys itself, in linear time.
  const composer = new Composer({ uniqueKeys: false, schema: "core", resolveKnownTags: false });
  const [yaml, second] = composer.compose(tokens, true, document.length);

  for (const { pos, message } of yaml.errors) {
    problems.add({ start: pos[0], end: pos[1] }, `This is not YAML: ${message}.`, QUOTING_HINT);
  }
  if (second) {
    const span = { start: second.range[0], end: second.range[0] };
    problems.add(span, "A second document begins here.", "Keep one model in a document.");
  }
  visit(yaml, {
    Alias(_, { range }) {
      const span = range ? { start: range[0], end: range[1] } : top;
      problems.add(span, "YAML aliases are not allowed.", "Use a named expression instead.");
    },
  });
  if (problems.inOrder().length > 0) return null;
  if (!yaml.contents) problems.add(top, "The document is empty.", 'Begin with "format: 1".');
  return yaml.contents;
}
