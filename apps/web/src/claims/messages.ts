import { defineMessages } from "#i18n/messages.ts";

export const messages = defineMessages({
  en: {
    title: "Published and recomputed",
    lead: "Each recomputed figure comes from this page's own scenarios and fits. The ratio is recomputed over published, and ± is a standard deviation.",
    figure: "Figure",
    published: "Published",
    recomputed: "Recomputed",
    ratio: "Ratio",
    ofSd: (ratio: string) => `SD ${ratio}`,
    undetermined: "Undetermined",
  },
  "pt-BR": {
    title: "Publicado e recalculado",
    lead: "Cada valor recalculado vem dos cenários e ajustes desta página. A razão é o recalculado sobre o publicado, e ± é um desvio padrão.",
    figure: "Valor",
    published: "Publicado",
    recomputed: "Recalculado",
    ratio: "Razão",
    ofSd: (ratio: string) => `DP ${ratio}`,
    undetermined: "Indeterminado",
  },
});
