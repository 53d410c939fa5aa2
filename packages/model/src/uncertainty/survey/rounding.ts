const DIGITS = 6;
const DIGITS_OF_A_DOUBLE = 16;

/**
 * Sampling error swamps the later digits, and they would treble a stored result. Six are kept, and
 * more where the spread is small beside the value, as for the susceptible early on.
 */
export function rounded(value: number, sd = Math.abs(value)): number {
  if (value === 0) return 0;
  const digits = DIGITS + Math.max(0, Math.ceil(Math.log10(Math.abs(value) / sd)));
  return digits >= DIGITS_OF_A_DOUBLE ? value : Number(value.toPrecision(digits));
}
