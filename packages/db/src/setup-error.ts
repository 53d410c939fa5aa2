/** Something about the installation that its operator must mend. The message says what and how. */
export class SetupError extends Error {
  override name = "SetupError";
}
