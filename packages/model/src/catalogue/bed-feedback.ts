export const bedFeedback = {
  id: "bed-feedback",
  document: `format: 1
id: bed-feedback
name: Behaviour that follows ICU occupancy
description: >-
  Nine stages of disease, in a city whose people cut their contacts as its intensive care fills
  and resume them as it empties.
credit: >-
  Barbosa, Pires, Oliveira and Takahashi, "Primeira onda da Covid-19 em Juiz de Fora, MG, Brasil".
assumptions:
  - Everyone mixes evenly, with no ages or places.
  - Recovery gives lasting immunity.
  - People react at once to ICU occupancy, in five levels.
  - Only hospital patients die, and a full ICU does not raise their risk.
  - phi_1 and phi_2 add up to at most 1, and the rest of the ill need intensive care.
  - The paper omits sigma. The default of 0.85 is our assumption.
weaknesses:
  - >-
    As printed, the model misses the city's record. For 28 October 2020 it gives 2,061 people
    tested positive and 1,189 deaths, against 6,954 and 257.
  - >-
    tested_positive adds daily recoveries to counts of people, as the paper prints it, so it is
    not a true cumulative count and can fall.
population: N

compartments:
  S: { initial: N - IH, label: Susceptible, meaning: People who can still be infected }
  L: { initial: 0, label: Latent, meaning: "Infected, and not yet infectious" }
  Ia: { initial: 0, label: Asymptomatic, meaning: "Infectious, and never ill" }
  Is: { initial: 0, label: Presymptomatic, meaning: "Infectious, and not yet ill" }
  IL: { initial: 0, label: Mild cases, meaning: Ill at home }
  IM: { initial: 0, label: Moderate cases, meaning: Ill in a ward }
  IH: { initial: severe0_share * N, label: Severe cases, meaning: Ill in intensive care }
  R:
    initial: 0
    label: Recovered
    meaning: Everyone who has recovered, tested or not
    kind: cumulative
  D: { initial: 0, label: Deaths, meaning: Deaths so far, kind: cumulative, measure: deaths }

parameters:
  N: { default: 573285, min: 1, max: 1e10, fixed: true, unit: people, meaning: Population }
  beds:
    default: 195
    min: 1
    max: 1e8
    unit: beds
    meaning: ICU beds whose occupancy people watch
  beta_1:
    default: 0.1875
    min: 0
    max: 10000
    unit: per day
    meaning: Transmission rate up to 20% occupancy
  beta_2:
    default: 0.0625
    min: 0
    max: 10000
    unit: per day
    meaning: Transmission rate from 20% to 30% occupancy
  beta_3:
    default: 0.0562
    min: 0
    max: 10000
    unit: per day
    meaning: Transmission rate from 30% to 85% occupancy
  beta_4:
    default: 0.0468
    min: 0
    max: 10000
    unit: per day
    meaning: Transmission rate from 85% to 99% occupancy
  beta_5:
    default: 0
    min: 0
    max: 10000
    unit: per day
    meaning: Transmission rate above 99% occupancy
  beta_M:
    default: 0.2
    min: 0
    max: 10000
    unit: per day
    meaning: Transmission rate from ward patients
  beta_H:
    default: 0.1
    min: 0
    max: 10000
    unit: per day
    meaning: Transmission rate from ICU patients
  latent_days: { default: 5, min: 0.0001, max: 365, unit: days, meaning: Latent period }
  presymptomatic_days:
    default: 3
    min: 0.0001
    max: 365
    unit: days
    meaning: Time infectious before symptoms
  mild_days:
    default: 20
    min: 0.0001
    max: 365
    unit: days
    meaning: Length of a mild or asymptomatic infection
  hospital_days:
    default: 21
    min: 0.0001
    max: 365
    unit: days
    meaning: Length of a stay in hospital
  asymptomatic_share:
    default: 0.3
    min: 0
    max: 1
    unit: share
    meaning: Share of infections without symptoms
  phi_1: { default: 0.8, min: 0, max: 1, unit: share, meaning: Share of illnesses that is mild }
  phi_2:
    default: 0.15
    min: 0
    max: 1
    unit: share
    meaning: Share of illnesses that is moderate
  sigma:
    default: 0.85
    min: 0
    max: 1
    unit: share
    meaning: Share of ward patients who recover
  eta: { default: 0.5, min: 0, max: 1, unit: share, meaning: Share of ICU patients who recover }
  tested_share:
    default: 0.01
    min: 0
    max: 1
    unit: share
    meaning: Share of cases outside hospital that is tested
  severe0_share:
    default: 0.00005
    min: 0
    max: 1
    unit: share
    meaning: Share of the population in intensive care on day 0

expressions:
  o: { formula: IH / beds, meaning: ICU occupancy }
  beta:
    formula: if(o <= 0.2, beta_1, if(o <= 0.3, beta_2, if(o <= 0.85, beta_3, if(o <= 0.99, beta_4, beta_5))))
    meaning: Transmission rate outside hospital
  x:
    formula: (beta * (Ia + Is + IL) + beta_M * IM + beta_H * IH) * S / N
    meaning: New infections a day
  l: { formula: L / latent_days, meaning: People who become infectious a day }
  s: { formula: Is / presymptomatic_days, meaning: People who fall ill a day }
  g1: { formula: 1 / mild_days, meaning: Recovery rate outside hospital }
  g2: { formula: 1 / hospital_days, meaning: Rate of leaving hospital }

flows:
  - { from: S, to: L, rate: x }
  - { from: L, to: Ia, rate: asymptomatic_share * l }
  - { from: L, to: Is, rate: (1 - asymptomatic_share) * l }
  - { from: Is, to: IL, rate: phi_1 * s }
  - { from: Is, to: IM, rate: phi_2 * s }
  - { from: Is, to: IH, rate: (1 - phi_1 - phi_2) * s }
  - { from: Ia, to: R, rate: g1 * Ia }
  - { from: IL, to: R, rate: g1 * IL }
  - { from: IM, to: R, rate: g2 * sigma * IM }
  - { from: IH, to: R, rate: g2 * eta * IH }
  - { from: IM, to: D, rate: g2 * (1 - sigma) * IM }
  - { from: IH, to: D, rate: g2 * (1 - eta) * IH }

outputs:
  icu:
    formula: IH
    label: ICU beds needed
    meaning: Patients who need intensive care on the day
    measure: icu
    capacity: icu
  ward:
    formula: IM
    label: Ward beds needed
    meaning: Patients who need a ward bed on the day
    measure: ward
    capacity: ward
  D:
  tested_positive:
    formula: IM + IH + g2 * (sigma * IM + eta * IH) + D + tested_share * (Ia + Is + IL + g1 * (Ia + IL))
    label: Tested positive
    meaning: The paper's estimate of confirmed cases
    kind: cumulative
    measure: cases
  cumulative:
    formula: N - S
    label: Cumulative infections
    meaning: Everyone infected so far, tested or not
    kind: cumulative
    measure: cases

translations:
  pt-BR:
    name: Comportamento guiado pela ocupação das UTIs
    description: >-
      Nove estágios da doença, numa cidade cujos moradores reduzem os contatos quando as UTIs
      enchem e os retomam quando elas esvaziam.
    credit: >-
      Barbosa, Pires, Oliveira e Takahashi, "Primeira onda da Covid-19 em Juiz de Fora, MG,
      Brasil".
    assumptions:
      - Todos se misturam por igual, sem idades nem lugares.
      - A recuperação dá imunidade duradoura.
      - As pessoas reagem de imediato à ocupação das UTIs, em cinco níveis.
      - Só morrem pacientes internados, e a UTI lotada não aumenta o seu risco.
      - phi_1 e phi_2 somam no máximo 1, e os demais doentes precisam de terapia intensiva.
      - O artigo omite sigma. O valor padrão de 0,85 é suposição nossa.
    weaknesses:
      - >-
        Tal como publicado, o modelo não reproduz o registro da cidade. Para 28 de outubro de 2020
        dá 2.061 testes positivos e 1.189 óbitos, contra 6.954 e 257.
      - >-
        tested_positive soma recuperações diárias a contagens de pessoas, como no artigo, e por
        isso não é um acumulado de fato e pode cair.
    units:
      people: pessoas
      days: dias
      per day: por dia
      share: proporção
      beds: leitos
    terms:
      S: { label: Suscetíveis, meaning: Pessoas que ainda podem ser infectadas }
      L: { label: Latentes, meaning: Infectados que ainda não transmitem }
      Ia: { label: Assintomáticos, meaning: Transmitem e nunca adoecem }
      Is: { label: Pré-sintomáticos, meaning: Transmitem e ainda não adoeceram }
      IL: { label: Casos leves, meaning: Doentes em casa }
      IM: { label: Casos moderados, meaning: Doentes em enfermaria }
      IH: { label: Casos graves, meaning: Doentes em terapia intensiva }
      R: { label: Recuperados, meaning: "Todos os recuperados, testados ou não" }
      D: { label: Óbitos, meaning: Óbitos até o dia }
      N: População
      beds: Leitos de UTI cuja ocupação as pessoas acompanham
      beta_1: Taxa de transmissão até 20% de ocupação
      beta_2: Taxa de transmissão de 20% a 30% de ocupação
      beta_3: Taxa de transmissão de 30% a 85% de ocupação
      beta_4: Taxa de transmissão de 85% a 99% de ocupação
      beta_5: Taxa de transmissão acima de 99% de ocupação
      beta_M: Taxa de transmissão a partir de pacientes de enfermaria
      beta_H: Taxa de transmissão a partir de pacientes de UTI
      latent_days: Período de latência
      presymptomatic_days: Tempo de transmissão antes dos sintomas
      mild_days: Duração de uma infecção leve ou assintomática
      hospital_days: Duração da internação
      asymptomatic_share: Parcela das infecções sem sintomas
      phi_1: Parcela dos doentes com quadro leve
      phi_2: Parcela dos doentes com quadro moderado
      sigma: Parcela dos pacientes de enfermaria que se recupera
      eta: Parcela dos pacientes de UTI que se recupera
      tested_share: Parcela testada dos casos fora do hospital
      severe0_share: Parcela da população em UTI no dia 0
      o: Ocupação das UTIs
      beta: Taxa de transmissão fora do hospital
      x: Novas infecções por dia
      l: Pessoas que passam a transmitir por dia
      s: Pessoas que adoecem por dia
      g1: Taxa de recuperação fora do hospital
      g2: Taxa de saída do hospital
      icu:
        label: Leitos de UTI necessários
        meaning: Pacientes que precisam de terapia intensiva no dia
      ward:
        label: Leitos de enfermaria necessários
        meaning: Pacientes que precisam de leito de enfermaria no dia
      tested_positive:
        label: Testes positivos
        meaning: Estimativa do artigo para os casos confirmados
      cumulative:
        label: Infecções acumuladas
        meaning: Todos os já infectados, testados ou não
`,
};
