import type { Later } from "../survey/measure.ts";
import { lensPair } from "./lens.ts";
import type { DrawnMember } from "./pairing.ts";
import type { Comparison } from "./result.ts";
import type { Inquiry } from "./series.ts";
import { surveyChange, type Pair } from "./versus-baseline.ts";

export function surveyBeats(inquiry: Inquiry, members: DrawnMember[]): Later<Comparison["beats"]> {
  const changes = members.map((later, row) =>
    members.slice(0, row).map((earlier) => {
      const pair: Pair = [earlier, later];
      const lenses = lensPair(pair, (member) => member.asked[0], "view");
      return lenses && surveyChange(inquiry, pair, lenses, lenses.baseline.figure);
    }),
  );
  return () =>
    members.map((_, row) =>
      members.map((_, column) => {
        if (row === column) return null;
        const chance =
          row > column ? changes[row][column]?.().lower : changes[column][row]?.().higher;
        return chance ?? null;
      }),
    );
}
