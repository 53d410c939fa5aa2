/** What threads need to divide one comparison among themselves. It can be posted to each of them. */
export interface SharedWork {
  memory: SharedArrayBuffer;
  counts: Int32Array;
}

/** The places in `counts`: of the tasks taken, of those done, and a flag for the end. */
const [TAKEN, DONE, FINISHED] = [0, 1, 2];

/** Tasks that can be done in any order, once those of all earlier stages are done. */
export interface Stage {
  count: number;
  perform(task: number): void;
}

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

export function performAlone(stages: Stage[]): void {
  for (const stage of stages) for (let task = 0; task < stage.count; task++) stage.perform(task);
}

/** Takes tasks until none is left, and returns once those that other threads took are done as well. */
export function performShared(stages: Stage[], { counts }: SharedWork): void {
  let ticket = Atomics.add(counts, TAKEN, 1);
  let first = 0;
  for (const stage of stages) {
    const end = first + stage.count;
    for (; ticket < end; ticket = Atomics.add(counts, TAKEN, 1)) {
      stage.perform(ticket - first);
      if (Atomics.add(counts, DONE, 1) === end - 1) Atomics.notify(counts, DONE);
    }
    for (let done; (done = Atomics.load(counts, DONE)) < end;) Atomics.wait(counts, DONE, done);
    first = end;
  }
}
