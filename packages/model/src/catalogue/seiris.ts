export const seiris = {
  id: "seiris",
  document: `format: 1
id: seiris
name: SEIR with an isolated group
description: >-
  Two groups share one epidemic. One isolates and cuts its contacts, the other does not, and in
  both most infections go unreported.
credit: >-
  Duczmal, Almeida and Duczmal, technical report of UFMG's Covid-19 working group on isolation in
  Belo Horizonte, 31 March 2020.
assumptions:
  - Nobody moves between the groups.
  - One exposed person starts the epidemic, split between the groups by their size.
  - Recovery gives lasting immunity.
weaknesses:
  - >-
    The force of infection adds the two prevalences without weighting them by group size, so a
    tiny group counts as much as a large one.
  - The report prints no peaks, so only the order of its scenarios can be checked.
  - It has no deaths and no beds.
population: N

compartments:
  Sq:
    initial: Nq - Eq
    label: Susceptible, isolated
    meaning: People who can still be infected, among those isolated
  Eq:
    initial: isolated_share
    label: Exposed, isolated
    meaning: Infected and not yet infectious, among those isolated
  Irq:
    initial: 0
    label: Reported, isolated
    meaning: Infectious and reported, among those isolated
  Inq:
    initial: 0
    label: Unreported, isolated
    meaning: Infectious and not reported, among those isolated
  Rq:
    initial: 0
    label: Removed, isolated
    meaning: People who have recovered or died, among those isolated
    kind: cumulative
  Sc:
    initial: Nc - Ec
    label: Susceptible, not isolated
    meaning: People who can still be infected, among those not isolated
  Ec:
    initial: 1 - isolated_share
    label: Exposed, not isolated
    meaning: Infected and not yet infectious, among those not isolated
  Irc:
    initial: 0
    label: Reported, not isolated
    meaning: Infectious and reported, among those not isolated
  Inc:
    initial: 0
    label: Unreported, not isolated
    meaning: Infectious and not reported, among those not isolated
  Rc:
    initial: 0
    label: Removed, not isolated
    meaning: People who have recovered or died, among those not isolated
    kind: cumulative

parameters:
  N: { default: 2500000, min: 1, max: 1e10, fixed: true, unit: people, meaning: Population }
  isolated_share:
    default: 0.9
    min: 0
    max: 1
    fixed: true
    unit: share
    meaning: Share of the population that isolates
  contact_reduction:
    default: 40
    min: 0.01
    max: 1e6
    unit: factor
    meaning: How many times fewer contacts the isolated have
  F_c:
    default: 1
    min: 0
    max: 100
    unit: factor
    meaning: Contacts of those not isolated, relative to normal
  B_q:
    default: 1.226
    min: 0
    max: 10000
    unit: per day
    meaning: Transmission rate from the isolated
  B_c:
    default: 1.226
    min: 0
    max: 10000
    unit: per day
    meaning: Transmission rate from those not isolated
  alpha:
    default: 0.05
    min: 0
    max: 1
    unit: share
    meaning: Share of infections that is reported
  mu:
    default: 1
    min: 0
    max: 10
    unit: factor
    meaning: Infectiousness of unreported cases, relative to reported
  Z: { default: 3.69, min: 0.0001, max: 365, unit: days, meaning: Latent period }
  D_rq:
    default: 3.48
    min: 0.0001
    max: 365
    unit: days
    meaning: Infectious period, reported and isolated
  D_nq:
    default: 3.48
    min: 0.0001
    max: 365
    unit: days
    meaning: Infectious period, unreported and isolated
  D_rc:
    default: 3.48
    min: 0.0001
    max: 365
    unit: days
    meaning: Infectious period, reported and not isolated
  D_nc:
    default: 3.48
    min: 0.0001
    max: 365
    unit: days
    meaning: Infectious period, unreported and not isolated

expressions:
  Nq: { formula: isolated_share * N, meaning: People who isolate }
  Nc: { formula: N - Nq, meaning: People who do not isolate }
  pq: { formula: "ratio(Irq + mu * Inq, Nq)", meaning: Prevalence among the isolated }
  pc: { formula: "ratio(Irc + mu * Inc, Nc)", meaning: Prevalence among the others }
  force: { formula: B_q * pq + B_c * pc, meaning: Force of infection }
  xq:
    formula: force * (1 - pq) * Sq / contact_reduction
    meaning: New infections a day among the isolated
  xc: { formula: force * (1 - pc) * Sc * F_c, meaning: New infections a day among the others }

flows:
  - { from: Sq, to: Eq, rate: xq }
  - { from: Eq, to: Irq, rate: alpha * Eq / Z }
  - { from: Eq, to: Inq, rate: (1 - alpha) * Eq / Z }
  - { from: Irq, to: Rq, rate: Irq / D_rq }
  - { from: Inq, to: Rq, rate: Inq / D_nq }
  - { from: Sc, to: Ec, rate: xc }
  - { from: Ec, to: Irc, rate: alpha * Ec / Z }
  - { from: Ec, to: Inc, rate: (1 - alpha) * Ec / Z }
  - { from: Irc, to: Rc, rate: Irc / D_rc }
  - { from: Inc, to: Rc, rate: Inc / D_nc }

outputs:
  infected:
    formula: Irq + Inq + Irc + Inc
    label: Infectious
    meaning: Everyone infectious on the day, reported or not
  reported:
    formula: Irq + Irc
    label: Active reported cases
    meaning: Reported cases that are infectious on the day
    measure: active
  cumulative:
    formula: alpha * (Irq + Inq + Irc + Inc + Rq + Rc)
    label: Cumulative reported cases
    meaning: The reported share of everyone who has been infectious, and so not all infections
    kind: cumulative
    measure: cases

translations:
  pt-BR:
    name: SEIR com um grupo isolado
    description: >-
      Dois grupos partilham uma epidemia. Um se isola e reduz seus contatos, o outro não, e em
      ambos a maioria das infecções não é notificada.
    credit: >-
      Duczmal, Almeida e Duczmal, relatório técnico do grupo de trabalho Covid-19 da UFMG sobre o
      isolamento em Belo Horizonte, 31 de março de 2020.
    assumptions:
      - Ninguém passa de um grupo para o outro.
      - Uma pessoa exposta inicia a epidemia, repartida entre os grupos conforme o tamanho.
      - A recuperação dá imunidade duradoura.
    weaknesses:
      - >-
        A força de infecção soma as duas prevalências sem ponderá-las pelo tamanho dos grupos, e
        um grupo minúsculo pesa tanto quanto um grande.
      - O relatório não traz os picos, e só a ordem dos seus cenários pode ser conferida.
      - Não há óbitos nem leitos.
    units:
      people: pessoas
      days: dias
      per day: por dia
      share: proporção
      factor: fator
    terms:
      Sq:
        label: Suscetíveis, isolados
        meaning: Pessoas que ainda podem ser infectadas, entre os isolados
      Eq:
        label: Expostos, isolados
        meaning: Infectados que ainda não transmitem, entre os isolados
      Irq:
        label: Notificados, isolados
        meaning: Infecciosos notificados, entre os isolados
      Inq:
        label: Não notificados, isolados
        meaning: Infecciosos não notificados, entre os isolados
      Rq:
        label: Removidos, isolados
        meaning: Pessoas que se recuperaram ou morreram, entre os isolados
      Sc:
        label: Suscetíveis, não isolados
        meaning: Pessoas que ainda podem ser infectadas, entre os não isolados
      Ec:
        label: Expostos, não isolados
        meaning: Infectados que ainda não transmitem, entre os não isolados
      Irc:
        label: Notificados, não isolados
        meaning: Infecciosos notificados, entre os não isolados
      Inc:
        label: Não notificados, não isolados
        meaning: Infecciosos não notificados, entre os não isolados
      Rc:
        label: Removidos, não isolados
        meaning: Pessoas que se recuperaram ou morreram, entre os não isolados
      N: População
      isolated_share: Parcela da população que se isola
      contact_reduction: Quantas vezes menos contatos têm os isolados
      F_c: Contatos dos não isolados em relação ao normal
      B_q: Taxa de transmissão a partir dos isolados
      B_c: Taxa de transmissão a partir dos não isolados
      alpha: Parcela das infecções que é notificada
      mu: Transmissão dos não notificados em relação aos notificados
      Z: Período de latência
      D_rq: Período infeccioso dos notificados isolados
      D_nq: Período infeccioso dos não notificados isolados
      D_rc: Período infeccioso dos notificados não isolados
      D_nc: Período infeccioso dos não notificados não isolados
      Nq: Pessoas que se isolam
      Nc: Pessoas que não se isolam
      pq: Prevalência entre os isolados
      pc: Prevalência entre os demais
      force: Força de infecção
      xq: Novas infecções por dia entre os isolados
      xc: Novas infecções por dia entre os demais
      infected: { label: Infecciosos, meaning: "Todos os infecciosos no dia, notificados ou não" }
      reported:
        label: Casos notificados ativos
        meaning: Casos notificados que transmitem no dia
      cumulative:
        label: Casos notificados acumulados
        meaning: A parcela notificada dos que já foram infecciosos, e não todas as infecções
`,
};
