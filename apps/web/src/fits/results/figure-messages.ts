import { defineMessages } from "#i18n/messages.ts";

/** Apart from the results' other words, which stay on the server. */
export const messages = defineMessages({
  en: { asTable: "Show as a table" },
  "pt-BR": { asTable: "Ver como tabela" },
});
