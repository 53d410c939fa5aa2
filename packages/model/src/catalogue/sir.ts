export const sir = {
  id: "sir",
  document: `format: 1
id: sir
name: SIR
description: >-
  The classic epidemic of susceptible, infectious and removed people, within the share of the
  population that is at risk.
credit: >-
  Ribeiro, Cedeplar/UFMG technical note 04/2020, which fitted Kermack and McKendrick's model of
  1927 to the confirmed cases of Brazilian states.
assumptions:
  - Everyone mixes evenly, with no ages or places.
  - Recovery gives lasting immunity.
  - People are infectious as soon as they are infected.
  - Only the share at risk takes part. The study takes those aged 30 or more.
weaknesses:
  - Early data determine only beta - gamma, so very different values of R0 fit equally well.
  - >-
    The study fits those infectious on a day to cumulative confirmed cases, and gives no gamma, so
    its peak dates cannot be recomputed.
  - Bed demand is a fixed share of the infectious, with no wait and no length of stay.
population: N

compartments:
  S: { initial: n - I0, label: Susceptible, meaning: People who can still be infected }
  I:
    initial: I0
    label: Infectious
    meaning: People who can infect others on the day
    measure: active
  R: { initial: 0, label: Removed, meaning: People who have recovered or died, kind: cumulative }

parameters:
  N: { default: 21168791, min: 1, max: 1e10, fixed: true, unit: people, meaning: Population }
  at_risk:
    default: 1
    min: 0.0001
    max: 1
    fixed: true
    unit: share
    meaning: Share of the population that can be infected
  beta: { default: 0.3, min: 0, max: 10000, unit: per day, meaning: Transmission rate }
  gamma: { default: 0.1, min: 0.0001, max: 10000, unit: per day, meaning: Removal rate }
  I0: { default: 1, min: 0, max: 1e10, unit: people, meaning: Infectious people on day 0 }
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
  n: { formula: at_risk * N, meaning: People at risk }

flows:
  - { from: S, to: I, rate: beta * S * I / n }
  - { from: I, to: R, rate: gamma * I }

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
  R0:
    formula: beta / gamma
    label: Basic reproduction number
    meaning: People infected by one case when all are susceptible
    kind: index

translations:
  pt-BR:
    name: SIR
    description: >-
      A epidemia clássica de suscetíveis, infecciosos e removidos, dentro da parcela da população
      que está em risco.
    credit: >-
      Ribeiro, nota técnica 04/2020 do Cedeplar/UFMG, que ajustou o modelo de Kermack e
      McKendrick, de 1927, aos casos confirmados de estados brasileiros.
    assumptions:
      - Todos se misturam por igual, sem idades nem lugares.
      - A recuperação dá imunidade duradoura.
      - As pessoas transmitem assim que são infectadas.
      - Só a parcela em risco participa. O estudo toma quem tem 30 anos ou mais.
    weaknesses:
      - >-
        Os dados iniciais determinam apenas beta - gamma, e valores muito diferentes de R0 se
        ajustam igualmente bem.
      - >-
        O estudo ajusta os infecciosos do dia aos casos confirmados acumulados e não informa
        gamma, de modo que suas datas de pico não podem ser recalculadas.
      - >-
        A demanda por leitos é uma parcela fixa dos infecciosos, sem espera nem tempo de
        internação.
    units:
      people: pessoas
      per day: por dia
      share: proporção
    terms:
      S: { label: Suscetíveis, meaning: Pessoas que ainda podem ser infectadas }
      I: { label: Infecciosos, meaning: Pessoas que podem infectar outras no dia }
      R: { label: Removidos, meaning: Pessoas que se recuperaram ou morreram }
      N: População
      at_risk: Parcela da população que pode ser infectada
      beta: Taxa de transmissão
      gamma: Taxa de remoção
      I0: Infecciosos no dia 0
      h: Parcela dos infecciosos que precisa de enfermaria
      c: Parcela dos infecciosos que precisa de UTI
      n: Pessoas em risco
      cumulative: { label: Casos acumulados, meaning: Todos os que já foram infecciosos }
      ward:
        label: Leitos de enfermaria necessários
        meaning: Pacientes que precisam de leito de enfermaria no dia
      icu:
        label: Leitos de UTI necessários
        meaning: Pacientes que precisam de terapia intensiva no dia
      R0:
        label: Número básico de reprodução
        meaning: Pessoas infectadas por um caso quando todos são suscetíveis
`,
};
