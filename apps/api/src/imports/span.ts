/** The first and last date of any of the series. */
export function spanOf(series: { dates: string[] }[]): { from: string; to: string } {
  const ends = series.flatMap(({ dates }) => [...dates.slice(0, 1), ...dates.slice(-1)]).sort();
  return { from: ends[0] ?? "", to: ends.at(-1) ?? "" };
}
