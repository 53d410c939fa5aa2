/** Two runs that differ by a smaller share than this may differ by the solver's error alone. */
const LEAST_SHARE = 1e-5;

export function isSolverError(share: number | null | undefined): boolean {
  return share != null && share !== 0 && Math.abs(share) < LEAST_SHARE;
}
