export const THEMES = ["auto", "light", "dark"] as const;
export type Theme = (typeof THEMES)[number];

export function asTheme(text: unknown): Theme | undefined {
  return THEMES.find((theme) => theme === text);
}
