import { analysisTasks } from "../analyses/tasks.ts";
import { downloadTasks } from "../downloads/tasks.ts";
import { fitTasks } from "../fits/tasks.ts";
import { importTasks } from "../imports/tasks.ts";
import { modelTasks } from "../models/tasks.ts";
import { runTasks } from "../runs/tasks.ts";
import { uncertaintyTasks } from "../uncertainty/tasks.ts";

/** All that worker threads can be asked to do. Inputs and results cross by structured clone. */
export const tasks = {
  ...analysisTasks,
  ...downloadTasks,
  ...fitTasks,
  ...importTasks,
  ...modelTasks,
  ...runTasks,
  ...uncertaintyTasks,
};

export type TaskName = keyof typeof tasks;
export type TaskInput<Name extends TaskName> = Parameters<(typeof tasks)[Name]>[0];
export type TaskResult<Name extends TaskName> = Awaited<ReturnType<(typeof tasks)[Name]>>;
