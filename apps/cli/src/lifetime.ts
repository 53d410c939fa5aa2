const LONGEST_CLOSE_MS = 60_000;

/** What a long-running command has opened, to be closed in reverse however it ends. */
export class Lifetime {
  readonly #opened: { close(): Promise<void> }[] = [];

  keep<Resource extends { close(): Promise<void> }>(resource: Resource): Resource {
    this.#opened.push(resource);
    return resource;
  }

  /** Runs `start`, waits for a signal, and closes all that was kept. */
  static async untilSignalled(start: (lifetime: Lifetime) => Promise<void>): Promise<void> {
    // The handlers stay on: npm passes on a Ctrl-C that the terminal has delivered already.
    const signalled = new Promise((resolve) => {
      for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, resolve);
    });
    const lifetime = new Lifetime();
    try {
      await start(lifetime);
      await signalled;
    } finally {
      // With the database away, closing could wait for it without end.
      setTimeout(() => process.exit(1), LONGEST_CLOSE_MS).unref();
      for (const resource of lifetime.#opened.toReversed())
        await resource.close().catch(console.error);
    }
  }
}
