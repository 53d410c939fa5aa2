import { defineMessages } from "#i18n/messages.ts";

export const messages = defineMessages({
  en: {
    title: "These draws are too many to compute while the page loads",
    lead: "A job can compute them once, for this page, its downloads and publishing. They serve until a scenario changes.",
    start: "Compute them as a job",
    drawing: "Running the draws…",
  },
  "pt-BR": {
    title: "São sorteios demais para calcular enquanto a página carrega",
    lead: "Um trabalho em segundo plano pode calculá-los uma só vez, para esta página, seus downloads e a publicação. Eles valem até que um cenário mude.",
    start: "Calcular em segundo plano",
    drawing: "Executando os sorteios…",
  },
});
