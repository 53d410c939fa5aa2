interface Line<Value> {
  /** Settles when the reading under way has ended. */
  current: Promise<unknown>;
  next?: Promise<Value>;
}

/** Callers with one key share a reading, but never one that began before they asked, so none is stale. */
export class SharedReadings<Value> {
  readonly #lines = new Map<string, Line<Value>>();

  get(key: string, read: () => Promise<Value>): Promise<Value> {
    const line = this.#lines.get(key) ?? { current: Promise.resolve() };
    this.#lines.set(key, line);
    line.next ??= line.current.then(() => {
      line.next = undefined;
      const reading = read();
      const leave = (): unknown => line.next === undefined && this.#lines.delete(key);
      line.current = reading.then(leave, leave);
      return reading;
    });
    return line.next;
  }
}
