// Models are compiled to code here, which the page's own security policy would forbid.
import { perform, type InputOf, type Task } from "./tasks.ts";

addEventListener("message", ({ data }: MessageEvent<{ task: Task; input: InputOf<Task> }>) =>
  postMessage(perform(data.task, data.input)),
);
postMessage("ready");
