import type { Locale } from "#i18n/locale.ts";

/** Each runs for a stranger on a new installation, and a test holds it to that. */
export const EXAMPLES: { title: Record<Locale, string>; query: string }[] = [
  {
    title: { en: "Simulate relaxed isolation", "pt-BR": "Simular o isolamento relaxado" },
    query: `# Contacts rise by half over the ten days from 28 March.
{
  simulate(
    input: {
      model: "sird-notified"
      start: "2020-02-26"
      days: 41
      parameters: [{ name: "r", value: 0.586 }]
      changes: [
        { parameter: "r", from: "2020-03-28", rampDays: 10, scale: 1.5 }
      ]
    }
  ) {
    dates
    series {
      output
      values
    }
  }
}
`,
  },
];
