/** Holds a choice only: the API decides what its bearer may do. */
export const TEAM_COOKIE = "team";

/** The team that owns the catalogue. Every team may build on its items without forking them. */
export const BUILT_IN_TEAM = "cenario";

const ONE_YEAR = 365 * 24 * 60 * 60;

/** In the browser: makes a team the current one. It returns a `then` for `useChange`. */
export function enterTeam(teamId: string, path: string): { load: string } {
  const cookie = `${TEAM_COOKIE}=${encodeURIComponent(teamId)}`;
  document.cookie = `${cookie}; path=/; max-age=${ONE_YEAR}; samesite=lax`;
  return { load: path };
}
