import "server-only";
import { graphql } from "#graphql/graphql.ts";
import { tryQuery } from "#graphql/server.ts";
import { getLocale } from "#i18n/server.ts";
import { failureOf } from "#workspace/failure.ts";
import { QuestionFields } from "../fragments.ts";
import type { Question } from "../question.ts";
import type { Draft } from "./draft.ts";

const Ask = graphql(
  `
    query Ask($id: ID!, $question: QuestionInput!, $locale: String) {
      comparison(id: $id) {
        ask(question: $question, locale: $locale) {
          ...QuestionFields
        }
      }
    }
  `,
  [QuestionFields],
);

export interface Asked {
  /** Absent when the text is no question at all, as after an address was cut short. */
  draft?: Draft;
  question?: Question;
  problem?: string;
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return null;
  }
}

/** Answers the question in a page's address. The API checks its shape: until then it is any JSON. */
export async function answerDraft(id: string, text: string): Promise<Asked> {
  const draft = parsed(text) as Draft;
  const { data, error } = await tryQuery(Ask, { id, question: draft, locale: await getLocale() });
  const failure = error && failureOf(error);
  const isWellFormed = data !== undefined || failure?.code === "LIMIT_EXCEEDED";
  return {
    // GraphQL takes one lever for a list of one, and the form doesn't.
    draft: isWellFormed && Array.isArray(draft.levers) ? draft : undefined,
    question: data?.comparison?.ask ?? undefined,
    problem: failure?.message.replace(`${failure.field}: `, ""),
  };
}
