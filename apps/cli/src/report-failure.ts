/** Known by shape, so that a light command need not load the packages that define them. */
function isForUsers(error: unknown): error is Error & { field?: string } {
  return (
    error instanceof Error &&
    (error.name === "SetupError" || "field" in error || "extensions" in error)
  );
}

/** A mistake gets its sentence, and a fault of ours its stack trace. */
export function reportFailure(error: unknown): void {
  if (!isForUsers(error)) return console.error(error);
  const { field, message } = error;
  console.error(field && !message.includes(field) ? `${field}: ${message}` : message);
}
