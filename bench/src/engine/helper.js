// A thread that helps with each comparison posted to it. It is JavaScript, as tsx loads none in threads.
import { parentPort, workerData } from "node:worker_threads";
import { helpCompare } from "@cenario/model/uncertainty";

parentPort?.on(
  "message",
  /** @param {import("@cenario/model/uncertainty").SharedWork} shared */
  (shared) => helpCompare(workerData, { shared }),
);
