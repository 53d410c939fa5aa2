import type { ModelProblem } from "@cenario/model";
import type { Diagnostic } from "@codemirror/lint";
import type { Text } from "@codemirror/state";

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
  return /^[\w-]+$/.test(doc.sliceString(from, to)) ? offered : undefined;
}

export function describeProblem({ message, suggestion }: ModelProblem): string {
  return suggestion ? `${message} ${suggestion}` : message;
}

export function diagnosticOf(
  doc: Text,
  problem: ModelProblem,
  name: (word: string) => string,
): Diagnostic {
  const insert = replacementFor(doc, problem);
  return {
    ...rangeOf(doc, problem),
    severity: "error",
    message: describeProblem(problem),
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
