import ts from "typescript";
import { isUnseen } from "./unseen.ts";

/** Stands for a blank, whatever fills it. */
export const BLANK = "{}";

export interface SourceMessage {
  template: string;
  line: number;
}

/** The sentences and phrases of a file, in every wording that its branches can give them. */
export function messagesIn(code: string): SourceMessage[] {
  const file = ts.createSourceFile("source.ts", code, ts.ScriptTarget.Latest, true);
  const found = new Map<ts.Node, string[]>();
  const parts = new Set<ts.Node>();

  function visit(node: ts.Node): void {
    if (isText(node) && !parts.has(node) && !isUnseen(node))
      found.set(node, wordingsOf(node, parts));
    node.forEachChild(visit);
  }
  visit(file);

  const wholes = [...found].filter(([node]) => !parts.has(node) || isUsedAlone(node, parts));
  return wholes.flatMap(([node, wordings]) => {
    const line = file.getLineAndCharacterOfPosition(node.getStart()).line + 1;
    return wordings
      .filter((wording) => isProse(wording) || isTerm(node))
      .map((wording) => ({ template: wording.replaceAll(BLANK + BLANK, BLANK), line }));
  });
}

export function isProse(template: string): boolean {
  return /[a-z]{2}/i.test(template) && /\s|^[A-Z][a-z]+\.$/.test(template.trim());
}

/** Functions that write a single word into a message, with the position at which they take it. */
const TERM_AT: Record<string, number> = {
  choice: 0,
  findNamed: 2,
  inTeamOf: 0,
  notFound: 0,
  requireWithin: 2,
};

function isTerm(node: ts.Node): boolean {
  const call = node.parent;
  if (ts.isConditionalExpression(call)) return node !== call.condition && isTerm(call);
  if (!ts.isCallExpression(call)) return false;
  const called = call.expression.getLastToken() ?? call.expression;
  return call.arguments[TERM_AT[called.getText()]] === node;
}

function isSum(node: ts.Node): node is ts.BinaryExpression {
  return ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.PlusToken;
}

function isText(node: ts.Node): boolean {
  if (isSum(node)) return isText(node.left) || isText(node.right);
  return ts.isStringLiteralLike(node) || ts.isTemplateExpression(node);
}

/** Adds to `parts` each node that it writes into the whole. */
function wordingsOf(whole: ts.Node, parts: Set<ts.Node>): string[] {
  function ofPart(node: ts.Node): string[] {
    const wordings = of(node);
    if (wordings.some((wording) => wording !== BLANK)) parts.add(node);
    return wordings;
  }
  function of(node: ts.Node): string[] {
    if (ts.isStringLiteralLike(node)) return [node.text];
    if (ts.isParenthesizedExpression(node)) return ofPart(node.expression);
    if (ts.isConditionalExpression(node))
      return [...new Set([node.whenTrue, node.whenFalse].flatMap(ofPart))];
    if (isSum(node) && isText(node)) return joined([node.left, node.right].map(ofPart));
    if (ts.isTemplateExpression(node)) {
      const spans = node.templateSpans.flatMap((span) => [
        ofPart(span.expression),
        [span.literal.text],
      ]);
      return joined([[node.head.text], ...spans]);
    }
    const value = ts.isIdentifier(node) && constantNamed(node);
    return value ? ofPart(value) : [BLANK];
  }
  return of(whole);
}

function joined(choices: string[][]): string[] {
  return choices.reduce((heads, tails) =>
    heads.flatMap((head) => tails.map((tail) => head + tail)),
  );
}

function constantNamed({ text, parent }: ts.Identifier): ts.Expression | undefined {
  for (let scope = parent; scope; scope = scope.parent) {
    if (ts.isFunctionLike(scope) && scope.parameters.some(({ name }) => name.getText() === text))
      return undefined;
    if (!ts.isBlock(scope) && !ts.isSourceFile(scope)) continue;
    for (const { declarationList } of scope.statements.filter(ts.isVariableStatement)) {
      const declared = declarationList.declarations.find(({ name }) => name.getText() === text);
      if (declared)
        return declarationList.flags & ts.NodeFlags.Const ? declared.initializer : undefined;
    }
  }
  return undefined;
}

/** Whether a constant that is written into one message is also passed on as it is. */
function isUsedAlone(node: ts.Node, parts: Set<ts.Node>): boolean {
  const { parent } = node;
  if (ts.isConditionalExpression(parent)) return isUsedAlone(parent, parts);
  if (!ts.isVariableDeclaration(parent)) return false;
  if (ts.getCombinedModifierFlags(parent) & ts.ModifierFlags.Export) return true;
  const isLoneUse = (use: ts.Node): boolean =>
    ts.isIdentifier(use)
      ? use !== parent.name && !parts.has(use) && constantNamed(use) === node
      : !!use.forEachChild(isLoneUse);
  return isLoneUse(node.getSourceFile());
}
