import { downloadTasks } from "../downloads/tasks.ts";
import { modelTasks } from "../models/tasks.ts";
import { runTasks } from "../runs/tasks.ts";

/** All that worker threads can be asked to do. Inputs and results cross by structured clone. */
export const tasks = { ...downloadTasks, ...modelTasks, ...runTasks };

export type TaskName = keyof typeof tasks;
export type TaskInput<Name extends TaskName> = Parameters<(typeof tasks)[Name]>[0];
export type TaskResult<Name extends TaskName> = Awaited<ReturnType<(typeof tasks)[Name]>>;
