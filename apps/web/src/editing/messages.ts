import { defineMessages } from "#i18n/messages.ts";

export const messages = defineMessages({
  en: {
    save: "Save",
    saved: "Saved",
    unsaved: "Unsaved edits",
    leave: "Leave this page? Your unsaved edits will be lost.",
  },
  "pt-BR": {
    save: "Salvar",
    saved: "Salvo",
    unsaved: "Edições não salvas",
    leave: "Sair desta página? As edições não salvas serão perdidas.",
  },
});
