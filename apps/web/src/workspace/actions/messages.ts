import { defineMessages } from "#i18n/messages.ts";

export const messages = defineMessages({
  en: {
    more: "More",
    actions: {
      rename: "Rename",
      share: "Make public",
      unshare: "Make private",
      fork: "Fork",
      archive: "Archive",
      unarchive: "Take out of the archive",
      delete: "Delete",
    },
    name: "Name",
    description: "Description",
    save: "Save",
    gone: "This has been deleted since the page was loaded.",
    shareLead:
      "Anyone will be able to read and fork it, with all of its versions and your later changes. Its history stays with your team.",
    alsoPublic: "What it uses becomes public too",
    unshareLead:
      "Only your team will see it. Forks and published pages stay, and what it uses stays public.",
    archiveLead: "It leaves the lists and pickers. Whatever uses it goes on working.",
    unarchiveLead: "It returns to the lists and pickers.",
    inUse: (name: string) => `“${name}” cannot be deleted while these use it:`,
    andMore: (count: string) => `And ${count} more.`,
    inUseHelp: "Archive it instead, or delete those first.",
    deleteLead: (name: string) =>
      `“${name}” and its history will be deleted. This cannot be undone. Published pages stay as they are.`,
    deleteForGood: "Delete for good",
    forkLead: "You get a private copy to change, which records where it came from.",
    team: "Team",
    copyOf: (name: string) => `${name} (copy)`,
    makeCopy: "Make the copy",
    noTeam: "A copy needs a team in which you are an editor or an owner.",
    makeTeam: "Create a team",
  },
  "pt-BR": {
    more: "Mais",
    actions: {
      rename: "Renomear",
      share: "Tornar público",
      unshare: "Tornar privado",
      fork: "Criar uma cópia",
      archive: "Arquivar",
      unarchive: "Desarquivar",
      delete: "Excluir",
    },
    name: "Nome",
    description: "Descrição",
    save: "Salvar",
    gone: "Este item foi excluído depois que a página foi aberta.",
    shareLead:
      "Qualquer pessoa poderá ler e copiar este item, com todas as versões e as alterações futuras. O histórico continua restrito à equipe.",
    alsoPublic: "O que ele usa também se torna público",
    unshareLead:
      "Só a sua equipe o verá. Cópias e páginas publicadas permanecem, e o que ele usa continua público.",
    archiveLead: "O item sai das listas e dos seletores. O que o usa continua funcionando.",
    unarchiveLead: "O item volta às listas e aos seletores.",
    inUse: (name: string) => `Não é possível excluir “${name}” enquanto for usado por:`,
    andMore: (count: string) => `E mais ${count}.`,
    inUseHelp: "Arquive o item ou exclua antes os que o usam.",
    deleteLead: (name: string) =>
      `Isto exclui “${name}” e seu histórico, e não pode ser desfeito. As páginas publicadas não mudam.`,
    deleteForGood: "Excluir de vez",
    forkLead: "Você recebe uma cópia privada para alterar, que registra de onde veio.",
    team: "Equipe",
    copyOf: (name: string) => `${name} (cópia)`,
    makeCopy: "Criar a cópia",
    noTeam: "Para ter uma cópia, você precisa ser editor ou responsável em uma equipe.",
    makeTeam: "Criar uma equipe",
  },
});
