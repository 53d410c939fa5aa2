import type { ResultOf } from "#graphql/graphql.ts";
import type { QuestionFields } from "./fragments.ts";

export type Question = ResultOf<typeof QuestionFields>;
export type Lever = Question["levers"][number];
export type Decision = NonNullable<Question["decision"]>;

/** The schema can let a cell be null only by letting its row be, which none ever is. */
type WithWholeRows<Field> = Field extends (infer Row)[] ? NonNullable<Row>[] : Field;
type SweepFields = NonNullable<Question["sweep"]>;
export type Sweep = { [Name in keyof SweepFields]: WithWholeRows<SweepFields[Name]> };

/** What a question's chart draws. Null when it has no answer. */
export function sweepOf({ decision, sweep }: Question): Sweep | null {
  return (decision?.curve ?? sweep) as Sweep | null;
}
