import { defineMessages } from "#i18n/messages.ts";

export const messages = defineMessages({
  en: {
    imported: (name: string, what: string) => `Imported projection: ${name} (${what}).`,
    seeSources: "The sources below say what each imported line is.",
    statistics: { CENTRAL: "central run", MEDIAN: "median", MEAN: "mean" },
    undrawn: (name: string) => `The projection “${name}” is not drawn here.`,
    reasons: {
      OTHER_VIEW: "It counts something else, or counts it another way.",
      OTHER_WEEKS: "Its weeks do not end on Saturdays, as this page's do.",
      OTHER_DATES: "It has no value on these dates.",
      NO_POPULATION: "Its region has no population to divide by.",
      NO_MATCH: "None of its targets is known to count what these models count.",
    },
    seeUnder: (view: string) => `See it under “${view}”`,
    newPer: { DAY: "new per day", EPI_WEEK: "new per week" },
    scores: "Scores against the observations",
    laterScores: "Scores against what was observed after publication",
    reading:
      "The weighted interval score is a mean error in the chart's unit, from the median and the 50% and 95% intervals. Lower is better, among rows with the same dates.",
    fitted:
      "Dates that a model was fitted to flatter it, and a scenario's bands leave out the noise of reporting.",
    line: "Scenario or projection",
    observations: "Observations",
    wis: "Weighted interval score",
    within: (width: string) => `Within the ${width} interval`,
    otherLevels: "from other quantiles",
  },
  "pt-BR": {
    imported: (name, what) => `Projeção importada: ${name} (${what}).`,
    seeSources: "As fontes abaixo dizem o que é cada linha importada.",
    statistics: { CENTRAL: "simulação central", MEDIAN: "mediana", MEAN: "média" },
    undrawn: (name) => `A projeção “${name}” não aparece aqui.`,
    reasons: {
      OTHER_VIEW: "Ela conta outra coisa, ou conta de outro modo.",
      OTHER_WEEKS: "Suas semanas não terminam no sábado, como as desta página.",
      OTHER_DATES: "Ela não tem valores nestas datas.",
      NO_POPULATION: "Sua região não tem população pela qual dividir.",
      NO_MATCH: "Não se sabe de nenhum alvo seu que conte o que estes modelos contam.",
    },
    seeUnder: (view) => `Ver em “${view}”`,
    newPer: { DAY: "novos por dia", EPI_WEEK: "novos por semana" },
    scores: "Desempenho diante das observações",
    laterScores: "Desempenho diante do observado após a publicação",
    reading:
      "O escore de intervalo ponderado é um erro médio na unidade do gráfico, a partir da mediana e dos intervalos de 50% e 95%. Menor é melhor, entre linhas com as mesmas datas.",
    fitted:
      "As datas usadas no ajuste favorecem o modelo, e as faixas de um cenário não incluem o ruído da notificação.",
    line: "Cenário ou projeção",
    observations: "Observações",
    wis: "Escore de intervalo ponderado",
    within: (width) => `Dentro do intervalo de ${width}`,
    otherLevels: "com outros quantis",
  },
});
