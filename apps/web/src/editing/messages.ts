import { defineMessages } from "#i18n/messages.ts";

export const messages = defineMessages({
  en: {
    save: "Save",
    saved: "Saved",
    unsaved: "Unsaved edits",
    leave: "Leave this page? Your unsaved edits will be lost.",
    conflict: "Someone else saved first",
    conflictHelp:
      "Nothing was saved, and your edits are still here. If you replace their version, it stays in the history.",
    keepBoth: "Save mine as a copy",
    replace: "Replace theirs with mine",
    seeTheirs: "See theirs in a new tab",
    copyOf: (name: string) => `${name} (copy)`,
    noTeam: "To save, you need to be an editor in a team.",
    signIn: "Sign in to save",
  },
  "pt-BR": {
    save: "Salvar",
    saved: "Salvo",
    unsaved: "Edições não salvas",
    leave: "Sair desta página? As edições não salvas serão perdidas.",
    conflict: "Outra pessoa salvou antes",
    conflictHelp:
      "Nada foi salvo, e suas edições continuam aqui. Se você substituir a outra versão, ela fica no histórico.",
    keepBoth: "Salvar a minha como cópia",
    replace: "Substituir pela minha",
    seeTheirs: "Ver a outra em nova aba",
    copyOf: (name: string) => `${name} (cópia)`,
    noTeam: "Para salvar, é preciso ser editor em uma equipe.",
    signIn: "Entre para salvar",
  },
});
