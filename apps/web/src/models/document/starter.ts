import type { Dictionary } from "#i18n/messages.ts";

/** The least that makes a model worth running, for someone who starts from none. */
export const STARTER: Dictionary<string> = {
  en: `format: 1
id: my-model
name: My model
population: N

# Each with its value on day 0.
compartments:
  S: { initial: N - I0, label: Susceptible }
  I: { initial: I0, label: Infectious, measure: active }
  R: { initial: 0, label: Removed, kind: cumulative }

parameters:
  N: { default: 100000, min: 1, max: 1e10, unit: people, fixed: true, meaning: Population }
  I0: { default: 10, min: 0, max: 1e10, unit: people, meaning: Infectious on day 0 }
  beta: { default: 0.3, min: 0, max: 5, unit: per day, meaning: Transmission rate }
  gamma: { default: 0.1, min: 0.01, max: 2, unit: per day, meaning: Removal rate }

# A rate is the total of people a day.
flows:
  - { from: S, to: I, rate: beta * S * I / N }
  - { from: I, to: R, rate: gamma * I }

# A measure pairs an output with the observations that it is fitted to.
outputs:
  I:
  cases: { formula: I + R, label: Cumulative cases, kind: cumulative, measure: cases }
`,
  "pt-BR": `format: 1
id: meu-modelo
name: Meu modelo
population: N

# Cada um com seu valor no dia 0.
compartments:
  S: { initial: N - I0, label: Suscetíveis }
  I: { initial: I0, label: Infecciosos, measure: active }
  R: { initial: 0, label: Removidos, kind: cumulative }

parameters:
  N: { default: 100000, min: 1, max: 1e10, unit: pessoas, fixed: true, meaning: População }
  I0: { default: 10, min: 0, max: 1e10, unit: pessoas, meaning: Infecciosos no dia 0 }
  beta: { default: 0.3, min: 0, max: 5, unit: por dia, meaning: Taxa de transmissão }
  gamma: { default: 0.1, min: 0.01, max: 2, unit: por dia, meaning: Taxa de remoção }

# O campo rate é o total de pessoas por dia.
flows:
  - { from: S, to: I, rate: beta * S * I / N }
  - { from: I, to: R, rate: gamma * I }

# O campo measure liga um resultado às observações a que ele é ajustado.
outputs:
  I:
  casos: { formula: I + R, label: Casos acumulados, kind: cumulative, measure: cases }
`,
};
