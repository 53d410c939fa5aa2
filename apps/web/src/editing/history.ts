export interface History<Value> {
  past: Value[];
  present: Value;
  future: Value[];
  /** Edits of one gesture, such as a drag or the typing of a number, undo as one. */
  gesture: string | null;
}

const STEPS_KEPT = 200;

export function historyOf<Value>(present: Value): History<Value> {
  return { past: [], present, future: [], gesture: null };
}

export function record<Value>(
  history: History<Value>,
  present: Value,
  gesture: string | null = null,
): History<Value> {
  const continues = gesture !== null && gesture === history.gesture;
  const past = continues ? history.past : [...history.past, history.present].slice(-STEPS_KEPT);
  return { past, present, future: [], gesture };
}

export function endGesture<Value>(history: History<Value>): History<Value> {
  return history.gesture === null ? history : { ...history, gesture: null };
}

export function undo<Value>(history: History<Value>): History<Value> {
  const { past, present, future } = history;
  if (past.length === 0) return history;
  const previous = past[past.length - 1];
  return {
    past: past.slice(0, -1),
    present: previous,
    future: [present, ...future],
    gesture: null,
  };
}

export function redo<Value>(history: History<Value>): History<Value> {
  const { past, present, future } = history;
  if (future.length === 0) return history;
  return { past: [...past, present], present: future[0], future: future.slice(1), gesture: null };
}
