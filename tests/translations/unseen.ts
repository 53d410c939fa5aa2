import ts from "typescript";

/** Where the English messages are written. */
export const SOURCES = [
  "packages/model/src",
  "packages/tables/src",
  "apps/api/src",
  "apps/web/src/engine",
  "apps/web/src/scenarios/draft",
];

/** Files whose strings reach no page as they are. */
export const UNSEEN_FILES = [
  /\.(test|d)\.ts$|\/testing\//,
  // Code, formulas, and words to look for.
  /^packages\/model\/src\/(compiler\/|language\/(format-|equations))/,
  /^packages\/tables\/src\/(headings\/|values\/date-cell)/,
  /^apps\/api\/src\/imports\/regions\/known-places/,
  // Models carry their own translations.
  /^packages\/model\/src\/catalogue\/(?!index)/,
  // Pages word these from their codes and figures.
  /^packages\/model\/src\/fit\/warnings/,
  /^apps\/api\/src\/(reports\/warnings|uncertainty\/describe)/,
  // For the operator's commands, and for downloaded files.
  /^apps\/api\/src\/(built-in\/|imports\/operator|accounts\/reset-password|.*\/verify\.ts)/,
  /^packages\/tables\/src\/source\.ts/,
  /^apps\/api\/src\/downloads\/results/,
  // The schema's documentation.
  /^apps\/api\/src\/schema\.ts/,
];

/** Strings of the other files that only look like messages. */
export const UNSEEN_STRINGS = [
  // Names given to columns, series and regions, which options and files refer to.
  "(column {})",
  "{} (column {})",
  "{} quantile {}",
  "{} sample {}",
  "Korea, South",
  "JHU CSSE COVID-19 Data",
  // Assumptions that pages word from a scenario's own fields.
  "from {}",
  "until {}",
  "over {} days",
  "once {} passes {}",
  "and until it falls under {}",
  // A header.
  "private, no-cache",
];

/** Calls that take a fault of ours, a line for the log, a header, or the schema's documentation. */
const UNSEEN_CALLS =
  /^(Error|RangeError|TypeError|RegExp|Symbol|present|enumType|createUnionType|GraphQLScalarType|\w*Arg|Buffer\.from|response\.set|(.*\.)?log\.\w+|.*\.(includes|startsWith))$/;

/** Properties that hold a proper name or a code. */
const UNSEEN_PROPERTIES = ["credit", "licence", "mediaType"];

const SQL = /^.(SELECT|INSERT|UPDATE|DELETE|WITH) /;

/** Whether a string's place in the code shows that no page displays it. */
export function isUnseen(text: ts.Node): boolean {
  return SQL.test(text.getText()) || !!ts.findAncestor(text, hides);
}

function hides(node: ts.Node): boolean {
  if (ts.isDecorator(node) || ts.isTaggedTemplateExpression(node) || ts.isTypeNode(node))
    return true;
  if (ts.isCallExpression(node) || ts.isNewExpression(node))
    return UNSEEN_CALLS.test(node.expression.getText());
  if (ts.isPropertyAssignment(node)) return UNSEEN_PROPERTIES.includes(node.name.getText());
  return ts.isVariableDeclaration(node) && isOnlyDocumentation(node);
}

/** A constant that only decorators and the like use, or that a file of GraphQL types lends out. */
function isOnlyDocumentation({ name, parent }: ts.VariableDeclaration): boolean {
  if (!/^[A-Z_]+$/.test(name.getText())) return false;
  const uses: ts.Node[] = [];
  const collect = (node: ts.Node): void => {
    if (node !== name && ts.isIdentifier(node) && node.text === name.getText()) uses.push(node);
    node.forEachChild(collect);
  };
  collect(parent.getSourceFile());
  if (uses.length === 0) return /^\s*@/m.test(parent.getSourceFile().text);
  return uses.every((use) => ts.findAncestor(use, hides));
}
