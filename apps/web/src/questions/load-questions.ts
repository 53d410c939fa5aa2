import "server-only";
import { print } from "graphql";
import { graphql } from "#graphql/graphql.ts";
import { query } from "#graphql/server.ts";
import type { Reading } from "#report/reading.ts";
import { nest } from "#report/source.ts";
import { getSession } from "#workspace/session.ts";
import { QuestionFields } from "./fragments.ts";
import { reportAt, type Place } from "./place.ts";
import type { Question } from "./question.ts";

const FRAGMENTS = print(QuestionFields);

export async function loadQuestions({ source, locale }: Reading): Promise<Question[]> {
  const fields = [...source, "report(locale: $locale)", "questions"];
  const answer = await query(
    `query Questions($locale: String) { ${nest(fields, "...QuestionFields")} } ${FRAGMENTS}`,
    { locale },
  );
  const questions = fields.reduce<unknown>((outer) => Object.values(outer ?? {})[0], answer);
  if (!questions) throw new Error("The report was withdrawn or deleted while its page was drawn.");
  return questions as Question[];
}

const Standing = graphql(`
  query ComparisonStanding($id: ID!) {
    comparison(id: $id) {
      canEdit
      team {
        id
      }
    }
  }
`);

export async function loadPlace({ report: { path: reportPath }, path }: Reading): Promise<Place> {
  const report = reportAt(reportPath);
  const session = await getSession();
  const teams = session?.teams.filter(({ canEdit }) => canEdit) ?? null;
  if (!session || "slug" in report) return { path, report, teams };
  const { comparison } = await query(Standing, { id: report.comparisonId });
  return { path, report, teams, editsIn: comparison?.canEdit ? comparison.team.id : undefined };
}
