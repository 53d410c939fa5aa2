import type { Locale } from "#i18n/locale.ts";

/** Each runs for a stranger on a new installation, and a test holds it to that. */
export const EXAMPLES: { title: Record<Locale, string>; query: string }[] = [
  {
    title: { en: "Read a published chart", "pt-BR": "Ler um gráfico publicado" },
    query: `{
  publication(slug: "brazil-relaxed-isolation") {
    version {
      title
      report {
        chart(output: "icu", from: "2020-04-01") {
          curves {
            scenario { name }
            summary { final finalDate stillRising }
            difference { final { absolute relative } }
            dates
            values
          }
        }
      }
    }
  }
}
`,
  },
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
  {
    title: { en: "Deaths by epidemiological week", "pt-BR": "Óbitos por semana epidemiológica" },
    query: `# Each week is dated by its Saturday.
{
  comparison(id: "brazil-relaxed-isolation") {
    report {
      chart(output: "D", period: EPI_WEEK, quantity: NEW) {
        curves { scenario { name } dates values }
        observed { name dates values }
      }
    }
  }
}
`,
  },
  {
    title: { en: "A model's equations", "pt-BR": "As equações de um modelo" },
    query: `{
  model(id: "seir-isolation") {
    version {
      definition {
        equations { text }
        parameters { name meaning unit default }
        weaknesses
      }
    }
  }
}
`,
  },
  {
    title: { en: "List regions and their beds", "pt-BR": "Listar regiões e seus leitos" },
    query: `# Pass endCursor as \`after\` to get the next page.
{
  regions(first: 5) {
    nodes { name population icuBeds { from beds } }
    pageInfo { hasNextPage endCursor }
  }
}
`,
  },
];
