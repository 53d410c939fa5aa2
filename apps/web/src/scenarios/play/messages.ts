import { defineMessages } from "#i18n/messages.ts";

export const messages = defineMessages({
  en: {
    title: "Your own what-if",
    yours: "Your what-if",
    asPublished: (name: string) => `${name} (published)`,
    notTheirs: (team: string) =>
      `What you try here is yours, and no finding of ${team}. It is computed in your browser and is not saved; the published page stays as it is.`,
    superseded: "That page has a newer version.",
    otherEngine:
      "The curves are recomputed by another version of the engine, and may differ from the page’s.",
    needsScript: "This page needs JavaScript.",
    back: "Back to the published page",
    startFrom: "Start from",
    startOver: "Start over",
  },
  "pt-BR": {
    title: "Sua própria hipótese",
    yours: "Sua hipótese",
    asPublished: (name: string) => `${name} (publicado)`,
    notTheirs: (team: string) =>
      `O que você testa aqui é seu, e não uma conclusão de ${team}. O cálculo é feito no seu navegador e não é salvo; a página publicada fica como está.`,
    superseded: "Essa página tem uma versão mais nova.",
    otherEngine:
      "As curvas são recalculadas por outra versão do motor, e podem diferir das da página.",
    needsScript: "Esta página precisa de JavaScript.",
    back: "Voltar à página publicada",
    startFrom: "Partir de",
    startOver: "Recomeçar",
  },
});
