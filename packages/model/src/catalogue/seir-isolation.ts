export const seirIsolation = {
  id: "seir-isolation",
  document: `format: 1
id: seir-isolation
name: SEIR with an isolation index
description: >-
  An epidemic with a latent period, in which isolation removes a share of all transmission. It
  asks how much isolation keeps demand within the beds.
credit: >-
  Versiani and others, "A Required Isolation Index to Support the Health System during the
  Pandemic of Covid-19 in Minas Gerais, Brazil", 2020.
assumptions:
  - Everyone mixes evenly, with no ages or places.
  - Recovery gives lasting immunity.
  - Transmission falls in proportion to the isolation index.
  - The paper gives no h or c. The defaults are those of the SIR study.
weaknesses:
  - Data determine only the product (1 - u) R0, never u and R0 apart.
  - The date of the peak depends on an initial condition that the paper omits.
  - Bed demand is a fixed share of the infectious, with no wait and no length of stay.
population: N

compartments:
  S: { initial: N - I0 - E0, label: Susceptible, meaning: People who can still be infected }
  E: { initial: E0, label: Exposed, meaning: "Infected, and not yet infectious" }
  I:
    initial: I0
    label: Infectious
    meaning: People who can infect others on the day
    measure: active
  R: { initial: 0, label: Removed, meaning: People who have recovered or died, kind: cumulative }

parameters:
  N: { default: 20870000, min: 1, max: 1e10, fixed: true, unit: people, meaning: Population }
  R0:
    default: 1.86
    min: 0
    max: 100
    unit: people
    meaning: People infected by one case without isolation
  tau_c: { default: 1.47, min: 0, max: 365, unit: days, meaning: Latent period }
  tau_i: { default: 1.28, min: 0, max: 365, unit: days, meaning: Infectious period }
  u:
    default: 0.388
    min: 0
    max: 1
    unit: share
    meaning: Isolation index, the share of transmission removed
  I0: { default: 1, min: 0, max: 1e10, unit: people, meaning: Infectious people on day 0 }
  E0: { default: 0, min: 0, max: 1e10, unit: people, meaning: Exposed people on day 0 }
  h:
    default: 0.15
    min: 0
    max: 1
    unit: share
    meaning: Share of the infectious who need a ward bed
  c:
    default: 0.05
    min: 0
    max: 1
    unit: share
    meaning: Share of the infectious who need an ICU bed

expressions:
  x: { formula: (1 - u) * (R0 / tau_i) * S * I / N, meaning: New infections a day }

flows:
  - { from: S, to: E, rate: x }
  - { from: E, to: I, rate: E / tau_c }
  - { from: I, to: R, rate: I / tau_i }

outputs:
  I:
  cumulative:
    formula: I + R
    label: Cumulative cases
    meaning: Everyone who has been infectious so far
    kind: cumulative
    measure: cases
  ward:
    formula: h * I
    label: Ward beds needed
    meaning: Patients who need a ward bed on the day
    measure: ward
    capacity: ward
  icu:
    formula: c * I
    label: ICU beds needed
    meaning: Patients who need intensive care on the day
    measure: icu
    capacity: icu

translations:
  pt-BR:
    name: SEIR com índice de isolamento
    description: >-
      Uma epidemia com período de latência, em que o isolamento elimina uma parcela de toda a
      transmissão. Pergunta quanto isolamento mantém a demanda dentro dos leitos.
    credit: >-
      Versiani e outros, "A Required Isolation Index to Support the Health System during the
      Pandemic of Covid-19 in Minas Gerais, Brazil", 2020.
    assumptions:
      - Todos se misturam por igual, sem idades nem lugares.
      - A recuperação dá imunidade duradoura.
      - A transmissão cai na proporção do índice de isolamento.
      - O artigo não informa h nem c. Os valores padrão são os do estudo SIR.
    weaknesses:
      - Os dados determinam apenas o produto (1 - u) R0, nunca u e R0 em separado.
      - A data do pico depende de uma condição inicial que o artigo omite.
      - >-
        A demanda por leitos é uma parcela fixa dos infecciosos, sem espera nem tempo de
        internação.
    units:
      people: pessoas
      days: dias
      share: proporção
    terms:
      S: { label: Suscetíveis, meaning: Pessoas que ainda podem ser infectadas }
      E: { label: Expostos, meaning: Infectados que ainda não transmitem }
      I: { label: Infecciosos, meaning: Pessoas que podem infectar outras no dia }
      R: { label: Removidos, meaning: Pessoas que se recuperaram ou morreram }
      N: População
      R0: Pessoas infectadas por um caso sem isolamento
      tau_c: Período de latência
      tau_i: Período infeccioso
      u: Índice de isolamento, a parcela da transmissão eliminada
      I0: Infecciosos no dia 0
      E0: Expostos no dia 0
      h: Parcela dos infecciosos que precisa de enfermaria
      c: Parcela dos infecciosos que precisa de UTI
      x: Novas infecções por dia
      cumulative: { label: Casos acumulados, meaning: Todos os que já foram infecciosos }
      ward:
        label: Leitos de enfermaria necessários
        meaning: Pacientes que precisam de leito de enfermaria no dia
      icu:
        label: Leitos de UTI necessários
        meaning: Pacientes que precisam de terapia intensiva no dia
`,
};
