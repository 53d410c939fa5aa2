import type { ModelProblem } from "@cenario/model";
import type { Diagnostic } from "@codemirror/lint";
import type { Text } from "@codemirror/state";
import type { Translate } from "#translation/translator.ts";

export function rangeOf(doc: Text, problem: ModelProblem): { from: number; to: number } {
  const offset = (number: number, column: number): number => {
    const line = doc.line(Math.min(number, doc.lines));
    return Math.min(line.to, line.from + column - 1);
  };
  return {
    from: offset(problem.line, problem.column),
    to: offset(problem.endLine, problem.endColumn),
  };
}

/** The word that the checker offers, if the marked text is just the word that it would replace. */
export function replacementFor(doc: Text, problem: ModelProblem): string | undefined {
  const { from, to } = rangeOf(doc, problem);
  const offered = /^Did you mean "([^"]+)"\?$/.exec(problem.suggestion ?? "")?.[1];
  return /^[\p{L}\d_-]+$/u.test(doc.sliceString(from, to)) ? offered : undefined;
}

export function describeProblem(
  { message, suggestion }: ModelProblem,
  translate: Translate,
): string {
  return suggestion ? `${translate(message)} ${translate(suggestion)}` : translate(message);
}

export function diagnosticOf(
  doc: Text,
  problem: ModelProblem,
  name: (word: string) => string,
  translate: Translate,
): Diagnostic {
  const insert = replacementFor(doc, problem);
  return {
    ...rangeOf(doc, problem),
    severity: "error",
    message: describeProblem(problem, translate),
    actions: insert
      ? [
          {
            name: name(insert),
            apply: (view, from, to) => view.dispatch({ changes: { from, to, insert } }),
          },
        ]
      : [],
  };
}
