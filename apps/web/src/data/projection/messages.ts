import { defineMessages } from "#i18n/messages.ts";

export const messages = defineMessages({
  en: {
    target: "Target",
    projected: "Projected",
    observed: "Observed",
    interval: (width: string) => `${width} interval`,
    scores: "Scores",
    scoredAgainst: "Against",
    datesScored: "Dates with an observation",
    wis: "Weighted interval score (mean; lower is better)",
    error: "Absolute error of the median (mean)",
    coverage: (width: string) => `Observations within the ${width} interval`,
    noMeasure: "The file does not say what this target counts, so it has no scores.",
    noObservations:
      "The region has no observations of this on the projected dates. Import them to see its scores.",
  },
  "pt-BR": {
    target: "Alvo",
    projected: "Projetado",
    observed: "Observado",
    interval: (width) => `intervalo de ${width}`,
    scores: "Desempenho",
    scoredAgainst: "Comparado com",
    datesScored: "Datas com observação",
    wis: "Escore de intervalo ponderado (média; menor é melhor)",
    error: "Erro absoluto da mediana (média)",
    coverage: (width) => `Observações dentro do intervalo de ${width}`,
    noMeasure: "O arquivo não diz o que este alvo conta, por isso ele não é avaliado.",
    noObservations:
      "A região não tem observações disto nas datas projetadas. Importe-as para ver o desempenho.",
  },
});
