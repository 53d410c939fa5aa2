import { momentsOf } from "../../statistics/index.ts";
import type { Factor } from "../draws/factors.ts";

/** Products of polynomials in the factors, orthonormal under the factors' own distributions. */
export interface Basis {
  size: number;
  evaluate(levels: Float64Array, into: Float64Array): void;
}

/** Writes the polynomials of degree 0 to the order from `into[at]` on. */
type Family = (level: number, into: Float64Array, at: number) => void;

/** A term is an earlier term times one more factor's polynomial. */
interface Term {
  parent: number;
  polynomial: number;
  degree: number;
}

const QUADRATURE_POINTS = 256;

export function termCount(factors: number, order: number): number {
  let count = 1;
  for (let degree = 1; degree <= order; degree++) count = (count * (factors + degree)) / degree;
  return count;
}

/** Polynomials in a log-normal value itself don't converge, so they take its logarithm. */
function variableAt(factor: Factor, level: number): number {
  const value = factor.valueAt(level, 0);
  return factor.isLogNormal ? Math.log(value) : value;
}

/** Stieltjes' procedure finds the recurrence for any distribution: Legendre's for a uniform one. */
function familyOf(factor: Factor, order: number): Family | null {
  const nodes = Array.from({ length: QUADRATURE_POINTS }, (_, k) =>
    variableAt(factor, (k + 0.5) / QUADRATURE_POINTS),
  );
  if (momentsOf(nodes).sd === 0) return null;
  const shifts: number[] = [];
  const scales = [0];
  let before = nodes.map(() => 0);
  let current = nodes.map(() => 1);
  for (let degree = 0; degree < order; degree++) {
    shifts.push(momentsOf(nodes.map((x, k) => x * current[k] ** 2)).mean);
    const next = nodes.map(
      (x, k) => (x - shifts[degree]) * current[k] - scales[degree] * before[k],
    );
    scales.push(momentsOf(next).sd);
    [before, current] = [current, next.map((value) => value / scales[degree + 1])];
  }
  return (level, into, at) => {
    const x = variableAt(factor, level);
    into[at] = 1;
    for (let degree = 0; degree < order; degree++) {
      const earlier = degree === 0 ? 0 : scales[degree] * into[at + degree - 1];
      into[at + degree + 1] =
        ((x - shifts[degree]) * into[at + degree] - earlier) / scales[degree + 1];
    }
  };
}

function termsOf(axes: number, order: number): Term[] {
  const terms: Term[] = [{ parent: 0, polynomial: 0, degree: 0 }];
  for (let axis = 0; axis < axes; axis++) {
    [...terms].forEach(({ degree }, parent) => {
      for (let added = 1; degree + added <= order; added++) {
        terms.push({ parent, polynomial: axis * (order + 1) + added, degree: degree + added });
      }
    });
  }
  return terms;
}

/** Every product of total degree up to `order`. A factor of no width has no terms. */
export function basisOf(factors: Factor[], order: number): Basis {
  const axes = factors.flatMap((factor, index) => {
    const family = familyOf(factor, order);
    return family ? [{ family, index }] : [];
  });
  const terms = termsOf(axes.length, order);
  const polynomials = new Float64Array(axes.length * (order + 1));
  return {
    size: terms.length,
    evaluate(levels, into) {
      axes.forEach(({ family, index }, axis) =>
        family(levels[index], polynomials, axis * (order + 1)),
      );
      into[0] = 1;
      for (let k = 1; k < terms.length; k++) {
        into[k] = into[terms[k].parent] * polynomials[terms[k].polynomial];
      }
    },
  };
}
