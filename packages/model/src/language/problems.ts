import { InputError } from "../input-error.ts";
import type { Span } from "./syntax.ts";

/** A mistake in a model document. Lines and columns count from 1, and the end is excluded. */
export interface ModelProblem {
  message: string;
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
  /** A sentence on how to put it right. */
  suggestion: string | null;
}

function describe({ line, column, message, suggestion }: ModelProblem): string {
  return `Line ${line}, column ${column}: ${message}${suggestion ? ` ${suggestion}` : ""}`;
}

export class ModelError extends InputError {
  readonly problems: ModelProblem[];

  constructor(problems: ModelProblem[]) {
    super("document", problems.map(describe).join("\n"));
    this.name = "ModelError";
    this.problems = problems;
  }
}

const MAX_PROBLEMS = 100;

/** Gathers the problems of one document. */
export class Problems {
  private readonly document: string;
  private readonly found: ModelProblem[] = [];

  constructor(document: string) {
    this.document = document;
  }

  get isFull(): boolean {
    return this.found.length >= MAX_PROBLEMS;
  }

  add(span: Span, message: string, suggestion: string | null = null): void {
    if (this.isFull) return;
    const [line, column] = this.position(span.start);
    const [endLine, endColumn] = this.position(Math.max(span.start, span.end));
    this.found.push({ message, line, column, endLine, endColumn, suggestion });
  }

  inOrder(): ModelProblem[] {
    return this.found.toSorted((a, b) => a.line - b.line || a.column - b.column);
  }

  private position(offset: number): [number, number] {
    const lines = this.document.slice(0, offset).split("\n");
    return [lines.length, lines[lines.length - 1].length + 1];
  }
}
