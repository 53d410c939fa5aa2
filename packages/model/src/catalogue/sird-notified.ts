export const sirdNotified = {
  id: "sird-notified",
  document: `format: 1
id: sird-notified
name: SIRD with under-notification
description: >-
  An epidemic in which only a share of infections is notified, contacts fall over a period of
  growing isolation, and cases arrive from abroad.
credit: >-
  A technical note of March 2020 on Covid-19 in Brazil, Minas Gerais and Juiz de Fora, which also
  fitted the model to Italy and South Korea.
assumptions:
  - Everyone mixes evenly, with no ages or places.
  - Recovery gives lasting immunity.
  - Contacts fall linearly between days t_i and t_f, and then stay at the share r.
  - A constant share of infections is notified.
  - Bed demand is a fixed share of the notified cases of theta * tau1 days earlier.
weaknesses:
  - Very different values of b, r, theta and the durations fit the same data equally well.
  - >-
    It was made for forecasts of days. For 7 April 2020 the study expected 33,005 notified cases
    in Brazil, and 13,717 were confirmed.
  - Imported cases add to the population, and nobody leaves it.
population: N

compartments:
  S: { initial: N - I, label: Susceptible, meaning: People who can still be infected }
  I: { initial: notified0 / theta, label: Infected, meaning: "Active infections, notified or not" }
  R:
    initial: 0
    label: Recovered
    meaning: Everyone who has recovered, tested or not
    kind: cumulative
  D: { initial: D0, label: Deaths, meaning: Deaths so far, kind: cumulative, measure: deaths }

parameters:
  N: { default: 209300000, min: 1, max: 1e10, fixed: true, unit: people, meaning: Population }
  b:
    default: 0.381
    min: 0
    max: 10000
    unit: per day
    meaning: Transmission rate before isolation
  r:
    default: 0.586
    min: 0
    max: 5
    unit: share
    meaning: Share of contacts that remains under isolation
  t_i:
    default: 7
    min: -3650
    max: 3650
    unit: day
    meaning: Day on which contacts begin to fall
  t_f:
    default: 29
    min: -3650
    max: 3650
    unit: day
    meaning: Day on which contacts stop falling
  theta:
    default: 0.0812
    min: 0.0001
    max: 1
    unit: share
    meaning: Share of infections that is notified
  m:
    default: 0.0138
    min: 0
    max: 1
    unit: share
    meaning: Share of infections that ends in death
  tau1: { default: 13.8, min: 0, max: 365, unit: days, meaning: Time from infection to symptoms }
  tau2: { default: 21.2, min: 0, max: 365, unit: days, meaning: Time from symptoms to death }
  tau3: { default: 7.1, min: 0, max: 365, unit: days, meaning: Time from symptoms to recovery }
  e:
    default: 0
    min: 0
    max: 1
    unit: per day
    meaning: Cases imported for each case in the world
  h:
    default: 0.0683
    min: 0
    max: 1
    unit: share
    meaning: Share of notified cases that needs a ward bed
  c:
    default: 0.0647
    min: 0
    max: 1
    unit: share
    meaning: Share of notified cases that needs an ICU bed
  notified0:
    default: 1
    min: 0
    max: 1e10
    unit: people
    meaning: Active notified cases on day 0
  D0: { default: 0, min: 0, max: 1e10, unit: people, meaning: Deaths by day 0 }

inputs:
  world_infected: { default: 0, unit: people, meaning: Cases in the world }

expressions:
  a:
    formula: 1 - (1 - r) * ramp(t_i, t_f)
    meaning: Share of contacts that remains on the day
  g: { formula: (1 - m) / (tau1 + tau3), meaning: Recovery rate }
  d: { formula: m / (tau1 + tau2), meaning: Death rate }

flows:
  - { from: S, to: I, rate: a * b * S * I / N }
  - { to: I, rate: e * world_infected }
  - { from: I, to: R, rate: g * I }
  - { from: I, to: D, rate: d * I }

outputs:
  notified:
    formula: theta * I
    label: Active notified cases
    meaning: Confirmed cases less deaths and recoveries
    measure: active
  D:
  ward:
    formula: h * delay(notified, theta * tau1)
    label: Ward beds needed
    meaning: Patients who need a ward bed on the day
    measure: ward
    capacity: ward
  icu:
    formula: c * delay(notified, theta * tau1)
    label: ICU beds needed
    meaning: Patients who need intensive care on the day
    measure: icu
    capacity: icu
  cumulative:
    formula: theta * (I + R + D - D0)
    label: Cumulative notified cases
    meaning: The notified share of everyone infected on day 0 or since, and so not all infections
    kind: cumulative
    measure: cases

translations:
  pt-BR:
    name: SIRD com subnotificação
    description: >-
      Uma epidemia em que só uma parcela das infecções é notificada, os contatos caem ao longo de
      um período de isolamento crescente e chegam casos do exterior.
    credit: >-
      Nota técnica de março de 2020 sobre a Covid-19 no Brasil, em Minas Gerais e em Juiz de Fora,
      que também ajustou o modelo à Itália e à Coreia do Sul.
    assumptions:
      - Todos se misturam por igual, sem idades nem lugares.
      - A recuperação dá imunidade duradoura.
      - Os contatos caem linearmente entre os dias t_i e t_f e depois ficam na parcela r.
      - Uma parcela constante das infecções é notificada.
      - A demanda por leitos é uma parcela fixa dos casos notificados de theta * tau1 dias antes.
    weaknesses:
      - >-
        Valores muito diferentes de b, r, theta e das durações se ajustam igualmente bem aos
        mesmos dados.
      - >-
        Foi feito para previsões de dias. Para 7 de abril de 2020 o estudo esperava 33.005 casos
        notificados no Brasil, e 13.717 foram confirmados.
      - Os casos importados se somam à população, e ninguém sai dela.
    units:
      people: pessoas
      days: dias
      per day: por dia
      share: proporção
      day: dia
    terms:
      S: { label: Suscetíveis, meaning: Pessoas que ainda podem ser infectadas }
      I: { label: Infectados, meaning: "Infecções ativas, notificadas ou não" }
      R: { label: Recuperados, meaning: "Todos os recuperados, testados ou não" }
      D: { label: Óbitos, meaning: Óbitos até o dia }
      N: População
      b: Taxa de transmissão antes do isolamento
      r: Parcela dos contatos que resta sob isolamento
      t_i: Dia em que os contatos começam a cair
      t_f: Dia em que os contatos param de cair
      theta: Parcela das infecções que é notificada
      m: Parcela das infecções que termina em óbito
      tau1: Tempo da infecção aos sintomas
      tau2: Tempo dos sintomas ao óbito
      tau3: Tempo dos sintomas à recuperação
      e: Casos importados por caso no mundo
      h: Parcela dos notificados que precisa de enfermaria
      c: Parcela dos notificados que precisa de UTI
      notified0: Casos notificados ativos no dia 0
      D0: Óbitos até o dia 0
      world_infected: Casos no mundo
      a: Parcela dos contatos que resta no dia
      g: Taxa de recuperação
      d: Taxa de mortalidade
      notified:
        label: Casos notificados ativos
        meaning: Casos confirmados menos óbitos e recuperados
      ward:
        label: Leitos de enfermaria necessários
        meaning: Pacientes que precisam de leito de enfermaria no dia
      icu:
        label: Leitos de UTI necessários
        meaning: Pacientes que precisam de terapia intensiva no dia
      cumulative:
        label: Casos notificados acumulados
        meaning: A parcela notificada dos infectados no dia 0 ou depois, e não todas as infecções
`,
};
