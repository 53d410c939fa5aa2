import { defineMessages } from "#i18n/messages.ts";

export const messages = defineMessages({
  en: {
    states: {
      QUEUED: "Waiting",
      RUNNING: "Running",
      SUCCEEDED: "Done",
      FAILED: "Failed",
      CANCELLED: "Cancelled",
    },
    waiting: "Waiting for its turn…",
    working: "Working…",
    cancel: "Cancel",
    goesOn: "It goes on if you leave this page.",
    reconnecting: "The connection was lost. Trying again…",
    failed: "It failed, and nothing was stored",
    cancelled: "It was cancelled, and nothing was stored.",
    lost: "Its progress can't be shown",
  },
  "pt-BR": {
    states: {
      QUEUED: "Na fila",
      RUNNING: "Em andamento",
      SUCCEEDED: "Concluído",
      FAILED: "Falhou",
      CANCELLED: "Cancelado",
    },
    waiting: "Aguardando a vez…",
    working: "Em andamento…",
    cancel: "Cancelar",
    goesOn: "O trabalho continua se você sair desta página.",
    reconnecting: "A conexão caiu. Tentando de novo…",
    failed: "O trabalho falhou, e nada foi salvo",
    cancelled: "O trabalho foi cancelado, e nada foi salvo.",
    lost: "Não é possível mostrar o andamento",
  },
});
