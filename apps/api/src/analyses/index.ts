import type { Concept } from "../concept.ts";
import { AskResolver, AskScenarioResolver } from "./ask-resolver.ts";
import { BranchResolver } from "./branch-resolver.ts";
import { QuestionsResolver, ReportQuestionsResolver } from "./questions-resolver.ts";

export const analyses: Concept = {
  resolvers: [
    AskResolver,
    AskScenarioResolver,
    BranchResolver,
    QuestionsResolver,
    ReportQuestionsResolver,
  ],
  jobKinds: [],
};
