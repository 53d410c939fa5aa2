/** Each step's values are sampled at its ends and quarters, which fixes a quartic as the solver's is. */
export const SAMPLES = 5;
const [START, LENGTH, HEADER] = [0, 1, 2];
/** A lag such as 0.1 * 30 must not fall on the wrong side of a jump by rounding. */
const ROUNDING = 1e-11;

/** The most numbers that a run may record, and the most that are kept for the next run to reuse. */
const MAX_NUMBERS = 8_000_000;
const KEPT_NUMBERS = 250_000;

/** The past of the values that delays read. */
export class History {
  private readonly register: Float64Array;
  private readonly stride: number;
  private records = new Float64Array(0);
  private count = 0;
  private cursor = 0;

  constructor(sources: number, register: Float64Array) {
    this.register = register;
    this.stride = HEADER + SAMPLES * sources;
  }

  get isFull(): boolean {
    return this.count * this.stride > MAX_NUMBERS;
  }

  clear(): void {
    if (this.records.length > KEPT_NUMBERS) this.records = new Float64Array(0);
    this.count = 0;
    this.cursor = 0;
  }

  /** Begins a record, which holds from `start` until the next one begins. */
  open(start: number, length: number): void {
    const { stride } = this;
    if (this.count === 0 || this.records[(this.count - 1) * stride + START] < start) this.count++;
    if (this.count * stride > this.records.length) {
      const grown = new Float64Array(2 * this.count * stride);
      grown.set(this.records);
      this.records = grown;
    }
    this.records[(this.count - 1) * stride + START] = start;
    this.records[(this.count - 1) * stride + LENGTH] = length;
  }

  write(sample: number, values: Float64Array): void {
    const first = (this.count - 1) * this.stride + HEADER + sample;
    for (let source = 0; source < values.length; source++) {
      this.records[first + SAMPLES * source] = values[source];
    }
  }

  /** Replaces the register's time by the source's value then, which the future does not have. */
  lookUp(source: number): void {
    const { records, stride, register } = this;
    if (!(register[0] <= register[1])) {
      register[0] = NaN;
      return;
    }
    const when = Math.max(register[0], 0);
    let record = this.cursor;
    while (record > 0 && records[record * stride] > when + ROUNDING) record--;
    while (record + 1 < this.count && records[(record + 1) * stride] <= when + ROUNDING) record++;
    this.cursor = record;

    const base = record * stride;
    const first = base + HEADER + SAMPLES * source;
    const elapsed = when - records[base + START];
    if (elapsed <= 0 || records[base + LENGTH] === 0) {
      register[0] = records[first];
      return;
    }
    // Newton's forward differences.
    const x = (4 * elapsed) / records[base + LENGTH];
    const a = records[first + 1] - records[first];
    const b = records[first + 2] - records[first + 1];
    const c = records[first + 3] - records[first + 2];
    const d = records[first + 4] - records[first + 3];
    const third = c - 2 * b + a + ((x - 3) / 4) * (d - 3 * c + 3 * b - a);
    register[0] = records[first] + x * (a + ((x - 1) / 2) * (b - a + ((x - 2) / 3) * third));
  }
}
