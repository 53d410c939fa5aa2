export interface LanguageFunction {
  name: string;
  signature: string;
  meaning: string;
}

const MEANINGS = {
  "if(condition, then, otherwise)": "`then` while the condition holds, and `otherwise` if not.",
  "ramp(from, to)": "0 before day `from`, rising linearly to 1 on day `to`, and 1 afterwards.",
  "steps(x, first, threshold, value, …)": "`first`, then each value once x reaches its threshold.",
  "delay(x, days)": "x as it was `days` ago, and as on day 0 before the start. Only in outputs.",
  "ratio(a, b)": "a / b, and 0 when b is 0, as in an empty group.",
  "min(a, b, …)": "The least of its arguments.",
  "max(a, b, …)": "The greatest of its arguments.",
  "clamp(x, low, high)": "x, held between `low` and `high`.",
  "abs(x)": "x without its sign.",
  "exp(x)": "The exponential of x.",
  "log(x)": "The natural logarithm of x.",
  "log10(x)": "The logarithm of x to base 10.",
  "sqrt(x)": "The square root of x.",
  "sin(x)": "The sine of x, in radians.",
  "cos(x)": "The cosine of x, in radians.",
  "tanh(x)": "The hyperbolic tangent of x.",
};

export const LANGUAGE_FUNCTIONS: readonly LanguageFunction[] = Object.entries(MEANINGS).map(
  ([signature, meaning]) => ({ name: signature.split("(")[0], signature, meaning }),
);

/** Names that every formula has. */
export const BUILT_IN_NAMES = ["t", "pi"];

export function takesArguments({ name, signature }: LanguageFunction, count: number): boolean {
  if (name === "steps") return count >= 4 && count % 2 === 0;
  return signature.includes("…") ? count >= 2 : count === signature.split(",").length;
}
