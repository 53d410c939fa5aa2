/** What threads need to divide one comparison among themselves. It can be posted to each of them. */
export interface SharedWork {
  memory: SharedArrayBuffer;
  /** For each stage, how many of its tasks have been taken and how many are done. */
  counts: Int32Array;
}

const STAGES = { draw: 0, summarise: 2 } as const;
const FINISHED = 4;
export type Stage = keyof typeof STAGES;

/** For one comparison. `memory` may serve another once that has returned. */
export function shareWork(memory: SharedArrayBuffer): SharedWork {
  const bytes = (FINISHED + 1) * Int32Array.BYTES_PER_ELEMENT;
  return { memory, counts: new Int32Array(new SharedArrayBuffer(bytes)) };
}

export function markFinished({ counts }: SharedWork): void {
  Atomics.store(counts, FINISHED, 1);
}

export function isFinished({ counts }: SharedWork): boolean {
  return Atomics.load(counts, FINISHED) === 1;
}

/** Does tasks until none is left, and returns once those that other threads took are done as well. */
export function takeTasks(
  shared: SharedWork | undefined,
  stage: Stage,
  count: number,
  perform: (task: number) => void,
): void {
  if (!shared) {
    for (let task = 0; task < count; task++) perform(task);
    return;
  }
  const { counts } = shared;
  const [taken, done] = [STAGES[stage], STAGES[stage] + 1];
  for (let task; (task = Atomics.add(counts, taken, 1)) < count;) {
    perform(task);
    if (Atomics.add(counts, done, 1) === count - 1) Atomics.notify(counts, done);
  }
  for (let seen; (seen = Atomics.load(counts, done)) < count;) Atomics.wait(counts, done, seen);
}
