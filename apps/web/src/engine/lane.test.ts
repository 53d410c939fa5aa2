import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Lane } from "./lane.ts";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function setUp() {
  const workers = [];
  const replies = [];
  const lane = new Lane("check", () => {
    const worker = {
      inputs: [],
      postMessage: ({ input }) => worker.inputs.push(input),
      terminate: vi.fn(),
      says: (data) => worker.onmessage({ data }),
    };
    workers.push(worker);
    return worker;
  });
  const ask = (input) => lane.ask(input, (outcome) => replies.push([input, outcome]));
  ask("a");
  workers[0].says("ready");
  return { workers, replies, ask };
}

test("keeps only the latest of the requests that wait", () => {
  const { workers, replies, ask } = setUp();
  ask("b");
  ask("c");
  workers[0].says({ output: 1 });
  workers[0].says({ output: 2 });
  expect(workers[0].inputs).toEqual(["a", "c"]);
  expect(replies).toEqual([
    ["a", { output: 1 }],
    ["c", { output: 2 }],
  ]);
});

test("lets a long run go on until another is wanted, and then abandons it", () => {
  const { workers, replies, ask } = setUp();
  vi.advanceTimersByTime(60_000);
  expect(workers[0].terminate).not.toHaveBeenCalled();
  ask("b");
  expect(workers[0].terminate).toHaveBeenCalled();
  workers[1].says("ready");
  workers[1].says({ output: 2 });
  expect(replies).toEqual([["b", { output: 2 }]]);
});

test("abandons a run that turns out long while another waits", () => {
  const { workers, ask } = setUp();
  ask("b");
  vi.advanceTimersByTime(60_000);
  workers[1].says("ready");
  expect(workers[1].inputs).toEqual(["b"]);
});

test("reports a worker that fails, and starts another for the next request", () => {
  const { workers, replies, ask } = setUp();
  workers[0].onerror({ message: "Out of memory" });
  expect(replies).toEqual([["a", { fault: { field: null, message: "Out of memory" } }]]);
  ask("b");
  expect(workers).toHaveLength(2);
});
