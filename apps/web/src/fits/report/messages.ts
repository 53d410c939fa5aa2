import { defineMessages } from "#i18n/messages.ts";

export const messages = defineMessages({
  en: {
    fits: "Fits",
    fitsLead:
      "Publishing makes each public, with the series that it fitted, to their last observation.",
    data: "Data",
    madeWithout: "This page was made without some of its parts",
    causes: {
      NO_OBSERVATIONS: "not fetched yet",
      COMPUTING: "still being fitted",
      FAILED: "the fit failed",
    },
    byFile: "has no publisher to fetch it from, so load it with cenario serve --data",
    howToFetch:
      "The administrator can fetch observations for everyone, here or with cenario pull. The page then gets a new version.",
    waiting: "The fits appear here when the last one has ended.",
    byCutOff: (name: string) => `${name} by cut-off date`,
    byCutOffLead:
      "Each column is one of the fits below. Under each figure is the range that the data allow, and ? marks one that they do not pin down.",
    signIn: "Sign in to fetch them",
  },
  "pt-BR": {
    fits: "Ajustes",
    fitsLead: "Publicar torna cada um público, com as séries ajustadas, até a última observação.",
    data: "Dados",
    madeWithout: "Esta página foi feita sem algumas de suas partes",
    causes: {
      NO_OBSERVATIONS: "falta buscar",
      COMPUTING: "ajuste em andamento",
      FAILED: "o ajuste falhou",
    },
    byFile: "não há fonte de onde buscar; carregue com cenario serve --data",
    howToFetch:
      "Quem administra pode buscar as observações para todos, aqui ou com cenario pull. A página ganha então uma nova versão.",
    waiting: "Os ajustes aparecem aqui quando o último terminar.",
    byCutOff: (name: string) => `${name} por data de corte`,
    byCutOffLead:
      "Cada coluna é um dos ajustes abaixo. Sob cada número está a faixa que os dados admitem, e ? marca o que eles não determinam.",
    signIn: "Entre para buscá-las",
  },
});
