import { defineMessages } from "#i18n/messages.ts";

export const messages = defineMessages({
  en: {
    workspace: "Workspace",
    lead: "From a spreadsheet to a published comparison in five steps. All of it stays private until you publish.",
    path: "Steps to a published page",
    steps: {
      data: {
        title: "Import your data",
        help: "A CSV or Excel file with dates and counts of cases, deaths or beds in use.",
      },
      fit: {
        title: "Fit a model",
        help: "Find the parameters that follow your data, and see which of them the data leave open.",
      },
      scenarios: {
        title: "Make two scenarios",
        help: "A base in which nothing changes, and a branch of it in which isolation is relaxed.",
      },
      compare: {
        title: "Compare them",
        help: "Curves, peaks and beds side by side, under your title and text.",
      },
      publish: {
        title: "Publish the page",
        help: "A frozen page that anyone can cite and check. You see first what becomes public.",
      },
    },
    actions: {
      import: "Import a spreadsheet",
      fit: "Start a fit",
      openFit: "Open your fit",
      base: "Make the base scenario",
      branch: "Open the base to branch it",
      scenario: "New scenario",
      compare: "Compare the newest two",
      publish: "Preview and publish",
    },
    done: "done",
    more: (count: string) => `and ${count} more`,
    invite: "Invite colleagues",
    members: "Members",
    viewer: "You are a viewer here: you can read all of this team's work, and change none of it.",
    newest: "Newest work",
    otherWays: "Other ways to start",
    shortCuts: {
      fork: {
        title: "Fork a published page",
        help: "Get a copy of its scenarios and data, and change what you would do differently.",
      },
      values: {
        title: "Use published parameters",
        help: "With no data at hand, build scenarios on values from the literature.",
      },
      model: {
        title: "Write your own model",
        help: "Start from one in the catalogue, and add compartments or flows.",
      },
    },
  },
  "pt-BR": {
    workspace: "Painel",
    lead: "Da planilha à comparação publicada em cinco passos. Tudo fica privado até você publicar.",
    path: "Passos até uma página publicada",
    steps: {
      data: {
        title: "Importe seus dados",
        help: "Um arquivo CSV ou Excel com datas e contagens de casos, óbitos ou leitos ocupados.",
      },
      fit: {
        title: "Ajuste um modelo",
        help: "Encontre os parâmetros que seguem seus dados e veja quais deles ficam indeterminados.",
      },
      scenarios: {
        title: "Crie dois cenários",
        help: "Um cenário base, em que nada muda, e uma variante em que o isolamento é relaxado.",
      },
      compare: {
        title: "Compare os dois",
        help: "Curvas, picos e leitos lado a lado, com seu título e seu texto.",
      },
      publish: {
        title: "Publique a página",
        help: "Uma página congelada, para citar e conferir. Antes, você vê o que se torna público.",
      },
    },
    actions: {
      import: "Importar uma planilha",
      fit: "Iniciar um ajuste",
      openFit: "Abrir seu ajuste",
      base: "Criar o cenário base",
      branch: "Abrir o base e ramificar",
      scenario: "Novo cenário",
      compare: "Comparar os dois últimos",
      publish: "Conferir e publicar",
    },
    done: "concluído",
    more: (count: string) => `e mais ${count}`,
    invite: "Convidar colegas",
    members: "Membros",
    viewer:
      "Seu papel aqui é de leitor: você pode ler todo o trabalho da equipe, mas não alterá-lo.",
    newest: "Trabalho mais recente",
    otherWays: "Outras formas de começar",
    shortCuts: {
      fork: {
        title: "Copie uma página publicada",
        help: "Receba uma cópia de seus cenários e dados e mude o que você faria diferente.",
      },
      values: {
        title: "Use parâmetros publicados",
        help: "Sem dados à mão, monte cenários com valores da literatura.",
      },
      model: {
        title: "Escreva seu próprio modelo",
        help: "Parta de um do catálogo e acrescente compartimentos ou fluxos.",
      },
    },
  },
});
