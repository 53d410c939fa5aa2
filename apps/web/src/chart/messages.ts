import { defineMessages } from "#i18n/messages.ts";

export const messages = defineMessages({
  en: {
    explore: "Read the chart date by date with the arrow keys",
    date: "Date",
    weekEnding: "Week ending",
    range: (lower: string, upper: string) => `${lower} to ${upper}`,
  },
  "pt-BR": {
    explore: "Percorra as datas do gráfico com as setas",
    date: "Data",
    weekEnding: "Semana até",
    range: (lower: string, upper: string) => `${lower} a ${upper}`,
  },
});
