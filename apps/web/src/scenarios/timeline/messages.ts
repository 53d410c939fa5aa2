import { defineMessages } from "#i18n/messages.ts";

export const messages = defineMessages({
  en: {
    timeline: "Timeline of changes",
    addHere: "+ Pick a day for a new change",
    grips: {
      whole: (number: number) => `Dates of change ${number}`,
      from: (number: number) => `Start of change ${number}`,
      ramp: (number: number) => `Ramp of change ${number}`,
      until: (number: number) => `End of change ${number}`,
    },
    ramp: (days: number, written: string) =>
      days === 0 ? "At once" : `Over ${written} ${days === 1 ? "day" : "days"}`,
    neverLifted: "Never lifted",
    triggered: "while triggered",
    neverTriggered: "never triggered",
    combined: "under all its changes",
    withoutTriggers: "under its changes that have no trigger",
    course: (name: string, least: string, most: string) =>
      `Under its changes, ${name} lies from ${least} to ${most}.`,
  },
  "pt-BR": {
    timeline: "Linha do tempo das mudanças",
    addHere: "+ Escolha o dia de uma mudança",
    grips: {
      whole: (number: number) => `Datas da mudança ${number}`,
      from: (number: number) => `Início da mudança ${number}`,
      ramp: (number: number) => `Rampa da mudança ${number}`,
      until: (number: number) => `Fim da mudança ${number}`,
    },
    ramp: (days: number, written: string) =>
      days === 0 ? "De uma vez" : `Ao longo de ${written} ${days === 1 ? "dia" : "dias"}`,
    neverLifted: "Nunca suspensa",
    triggered: "com o gatilho",
    neverTriggered: "nunca disparada",
    combined: "com todas as suas mudanças",
    withoutTriggers: "com as mudanças sem gatilho",
    course: (name: string, least: string, most: string) =>
      `Com suas mudanças, ${name} fica entre ${least} e ${most}.`,
  },
});
