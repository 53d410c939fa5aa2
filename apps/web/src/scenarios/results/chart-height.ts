/** Fixed, so that nothing under the chart moves as the bands' legend comes and goes. */
export function chartHeight(): number {
  return innerWidth < 600 ? 290 : 370;
}
