import { defineMessages } from "#i18n/messages.ts";

export const messages = defineMessages({
  en: {
    search: "Search",
    memberLead: "Across all of your teams' work, and all that is public here.",
    strangerLead: "Across published pages, and the models, data and scenarios that are public.",
    everything: "Everything",
    pages: "Published pages",
    allPages: "See all the pages that match",
    fits: "Fits",
    allFits: "See all the fits that match",
    items: "Items",
    found: (count: string) => `${count} found`,
    noMatchHelp: "Try fewer words, or a part of one. Archived items are under their own lists.",
  },
  "pt-BR": {
    search: "Busca",
    memberLead: "No trabalho de todas as suas equipes e em tudo o que é público aqui.",
    strangerLead: "Nas páginas publicadas e nos modelos, dados e cenários públicos.",
    everything: "Tudo",
    pages: "Páginas publicadas",
    allPages: "Ver todas as páginas encontradas",
    fits: "Ajustes",
    allFits: "Ver todos os ajustes encontrados",
    items: "Itens",
    found: (count: string) => (count === "1" ? "1 resultado" : `${count} resultados`),
    noMatchHelp:
      "Tente menos palavras, ou parte de uma. Os arquivados ficam em suas próprias listas.",
  },
});
