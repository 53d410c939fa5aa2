import { defineMessages } from "#i18n/messages.ts";

export const messages = defineMessages({
  en: {
    change: {
      from: (date: string) => `from ${date}`,
      ramp: (days: string) => (days === "1" ? "reached over 1 day" : `reached over ${days} days`),
      lifted: (date: string) => `lifted on ${date}`,
      above: (output: string, value: string) => `once ${output} passes ${value}`,
      below: (value: string) => `until it falls under ${value}`,
    },
    warnings: {
      DIFFERENT_REGIONS:
        "The scenarios are set in different regions, so their counts are not like for like.",
      DIFFERENT_MODELS:
        "The scenarios use different models, so a difference may come from the models and not from the measures.",
      DIFFERENT_DATA: "The scenarios are drawn against different observations.",
      DIFFERENT_DATES:
        "The scenarios cover different dates, so their peaks and totals are of different periods.",
    },
    populationMismatch: (scenario: string, region: string) =>
      `“${scenario}” models a population far from that of ${region}.`,
    readWithCare: "Compare with care",
    live: "Live comparison",
    liveHelp: "It follows its scenarios as they are edited. To cite it, use a published version:",
    cannotRun: "This comparison cannot be computed",
  },
  "pt-BR": {
    change: {
      from: (date: string) => `a partir de ${date}`,
      ramp: (days: string) => (days === "1" ? "ao longo de 1 dia" : `ao longo de ${days} dias`),
      lifted: (date: string) => `suspensa em ${date}`,
      above: (output: string, value: string) => `quando ${output} passa de ${value}`,
      below: (value: string) => `até cair abaixo de ${value}`,
    },
    warnings: {
      DIFFERENT_REGIONS:
        "Os cenários são de regiões diferentes, e suas contagens não são diretamente comparáveis.",
      DIFFERENT_MODELS:
        "Os cenários usam modelos diferentes: uma diferença pode vir dos modelos, e não das medidas.",
      DIFFERENT_DATA: "Os cenários são confrontados com observações diferentes.",
      DIFFERENT_DATES:
        "Os cenários cobrem datas diferentes, e seus picos e totais são de períodos diferentes.",
    },
    populationMismatch: (scenario: string, region: string) =>
      `“${scenario}” modela uma população muito diferente da de ${region}.`,
    readWithCare: "Compare com cuidado",
    live: "Comparação em andamento",
    liveHelp: "Ela acompanha as edições de seus cenários. Para citá-la, use uma versão publicada:",
    cannotRun: "Não foi possível calcular esta comparação",
  },
});
