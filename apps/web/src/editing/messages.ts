import { defineMessages } from "#i18n/messages.ts";

export const messages = defineMessages({
  en: {
    save: "Save",
    saved: "Saved",
    unsaved: "Not saved",
    leave: "Leave this page? Your unsaved edits will be lost.",
  },
  "pt-BR": {
    save: "Salvar",
    saved: "Salvo",
    unsaved: "Não salvo",
    leave: "Sair desta página? As edições não salvas serão perdidas.",
  },
});
