import { program } from "./program.ts";
import { reportFailure } from "./report-failure.ts";

// A reader such as `head` may close the pipe before all is printed.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
  process.exit();
});

try {
  await program.parseAsync();
} catch (error) {
  reportFailure(error);
  process.exit(1);
}
