const sum = (terms) => terms.reduce((total, term) => total + term, 0);

/** Poses a function of [low, high]ⁿ on the unit cube, and fails if a search leaves the cube. */
function onCube(dimensions, low, high, formula) {
  const decode = (point) =>
    Array.from(point, (at) => {
      if (!(at >= 0 && at <= 1)) throw new Error(`${at} is outside the cube`);
      return low + at * (high - low);
    });
  return { dimensions, decode, value: (point) => formula(decode(point)) };
}

export function sumOfSquares(dimensions, low, high, residualsAt) {
  const problem = onCube(dimensions, low, high, (x) => sum(residualsAt(x).map((r) => r * r)));
  return {
    ...problem,
    residualCount: residualsAt(Array(dimensions).fill(low)).length,
    evaluate(point, residuals) {
      residuals.set(residualsAt(problem.decode(point)));
      return problem.value(point);
    },
    weigh: (_, weights) => weights.fill(1),
  };
}

export const rosenbrock = (dimensions, low = -2, high = 2) =>
  sumOfSquares(dimensions, low, high, (x) =>
    x.slice(1).flatMap((next, i) => [10 * (next - x[i] ** 2), 1 - x[i]]),
  );

export const beale = sumOfSquares(2, -4.5, 4.5, ([x, y]) =>
  [1.5, 2.25, 2.625].map((constant, i) => constant - x * (1 - y ** (i + 1))),
);

export const powellSingular = sumOfSquares(4, -4, 5, ([a, b, c, d]) => [
  a + 10 * b,
  Math.sqrt(5) * (c - d),
  (b - 2 * c) ** 2,
  Math.sqrt(10) * (a - d) ** 2,
]);

// The ranges are off centre, so that the middle of the cube is not the answer.
export const rastrigin = onCube(2, -4, 5.12, (x) =>
  sum(x.map((at) => 10 + at * at - 10 * Math.cos(2 * Math.PI * at))),
);

export const ackley = onCube(4, -20, 32, (x) => {
  const mean = (term) => sum(x.map(term)) / x.length;
  const bowl = -20 * Math.exp(-0.2 * Math.sqrt(mean((at) => at * at)));
  return bowl - Math.exp(mean((at) => Math.cos(2 * Math.PI * at))) + 20 + Math.E;
});
