import { PARAMETERS, runnerAt, serve } from "./seiris.ts";

await serve((rows, tolerance, results) => {
  const count = rows.length / PARAMETERS.length;
  const [failure] = runnerAt(tolerance).runMany(rows, count, results).values();
  if (failure) throw new Error(failure.reason);
});
