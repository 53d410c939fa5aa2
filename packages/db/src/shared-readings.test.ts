import { setImmediate as tick } from "node:timers/promises";
import { expect, test } from "vitest";
import { SharedReadings } from "./shared-readings.ts";

/** Each reading sees the value as it was when the reading began. */
function source() {
  const state = { value: 1, readings: 0 };
  const read = async () => {
    const { value } = state;
    state.readings++;
    await tick();
    await tick();
    if (value < 0) throw new Error("No reading");
    return value;
  };
  return { state, read, shared: new SharedReadings<number>() };
}

test("those who ask during a reading share the next one, and so see what changed before they asked", async () => {
  const { state, read, shared } = source();
  const first = shared.get("a", read);
  await tick();
  state.value = 2;
  const later = [shared.get("a", read), shared.get("a", read)];
  expect(await Promise.all([first, ...later])).toEqual([1, 2, 2]);
  expect(state.readings).toBe(2);
});

test("keys share nothing", async () => {
  const { shared } = source();
  const both = [1, 2].map((value) => shared.get(`${value}`, async () => value));
  expect(await Promise.all(both)).toEqual([1, 2]);
});

test("a failure reaches only those who shared that reading", async () => {
  const { state, read, shared } = source();
  state.value = -1;
  const failing = shared.get("a", read);
  await tick();
  state.value = 3;
  const next = shared.get("a", read);
  await expect(failing).rejects.toThrow("No reading");
  expect(await next).toBe(3);
});
