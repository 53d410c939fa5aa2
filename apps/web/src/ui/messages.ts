import { defineMessages } from "#i18n/messages.ts";

export const messages = defineMessages({
  en: {
    close: "Close",
    older: "Older",
    newest: "Back to the newest",
    copy: "Copy",
    copied: "Copied",
    loading: "Loading…",
    required: "Enter a number.",
    notANumber: "This is not a number. Write it like 1500 or 0.25.",
    ambiguous: (decimal: string, thousands: string) =>
      `This can be read two ways. Write ${decimal} or ${thousands}.`,
    notWhole: "Enter a whole number.",
    atLeast: (min: string) => `Enter ${min} or more.`,
    atMost: (max: string) => `Enter ${max} or less.`,
  },
  "pt-BR": {
    close: "Fechar",
    older: "Mais antigos",
    newest: "Voltar aos mais recentes",
    copy: "Copiar",
    copied: "Copiado",
    loading: "Carregando…",
    required: "Informe um número.",
    notANumber: "Isto não é um número. Escreva como 1500 ou 0,25.",
    ambiguous: (decimal: string, thousands: string) =>
      `Isto pode ser lido de duas formas. Escreva ${decimal} ou ${thousands}.`,
    notWhole: "Informe um número inteiro.",
    atLeast: (min: string) => `Informe ${min} ou mais.`,
    atMost: (max: string) => `Informe ${max} ou menos.`,
  },
});
