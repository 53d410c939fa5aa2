observations:
  world:
    name: The world's cases
    regionId: WORLD
    series: [cases_cumulative]
    on: 2020-04-07
    publisher: jhu

parameterSets:
  brazil-march-2020:
    name: Brazil, March 2020
    description: As published, but with no imported cases, which need a worldwide series.
    <<: &published
      modelId: sird-notified
      origin: PUBLISHED
      source: Technical note on Covid-19 in Brazil, Minas Gerais and Juiz de Fora, March 2020.
    values:
      - { name: b, value: 0.381 }
      - { name: r, value: 0.586 }
      - { name: t_i, value: 7 }
      - { name: t_f, value: 29 }
      - { name: theta, value: 0.0812 }
      - { name: m, value: 0.0138 }
      - { name: tau1, value: 13.8 }
      - { name: tau2, value: 21.2 }
      - { name: tau3, value: 7.1 }
      - { name: h, value: 0.0683 }
      - { name: c, value: 0.0647 }
  minas-gerais-march-2020:
    <<: *published
    name: Minas Gerais, March 2020
    parentId: brazil-march-2020
    values: [{ name: r, value: 0.61 }, { name: t_i, value: 0 }, { name: t_f, value: 9 }]
  juiz-de-fora-march-2020:
    <<: *published
    name: Juiz de Fora, March 2020
    parentId: brazil-march-2020
    values:
      - { name: N, value: 568000 }
      - { name: r, value: 0.56 }
      - { name: t_i, value: 0 }
      - { name: t_f, value: 8 }

scenarios:
  brazil-base: &base
    name: Base
    description: Isolation stays as it was in late March.
    regionId: BR
    parameterSetId: brazil-march-2020
    start: 2020-02-26
    days: 41
    uncertainty: &nine
      parameters: [b, r, t_i, t_f, theta, m, tau1, tau2, tau3]
      relative: 0.1
  brazil-relaxed:
    <<:
      - &relaxing
        name: Relaxed isolation
        description: Contacts rise by half over the ten days from 28 March.
        changes:
          - { parameter: r, from: 2020-03-28, rampDays: 10, scale: 1.5 }
      - *base
  brazil-base-italy:
    <<:
      - &italian
        name: Base, Italy's bed rates
        parameters: [{ name: h, value: 0.534 }, { name: c, value: 0.085 }]
      - *base
  brazil-relaxed-italy:
    <<:
      - &italian-relaxing
        <<: [*relaxing, *italian]
        name: Relaxed, Italy's bed rates
      - *base
  minas-gerais-base: &minas-gerais
    <<: *base
    regionId: BR-MG
    parameterSetId: minas-gerais-march-2020
    start: 2020-03-08
    days: 30
    uncertainty: &fewer { <<: *nine, draws: 1024 }
  minas-gerais-relaxed: { <<: [*relaxing, *minas-gerais] }
  minas-gerais-base-italy: { <<: [*italian, *minas-gerais] }
  minas-gerais-relaxed-italy: { <<: [*italian-relaxing, *minas-gerais] }
  minas-gerais-few-imports: &imports
    <<: *minas-gerais
    name: Base, e = 1.6e-6
    description: With imported cases, at the lower reading of the illegible exponent.
    parameters: [{ name: e, value: 1.6e-6 }]
    inputs: [{ name: world_infected, datasetId: world, series: cases_cumulative }]
  minas-gerais-many-imports:
    <<: *imports
    name: Base, e = 1.6e-5
    description: With imported cases, at the higher reading of the illegible exponent.
    parameters: [{ name: e, value: 1.6e-5 }]
  juiz-de-fora-base: &juiz-de-fora
    <<: *base
    regionId: BR-MG-3136702
    parameterSetId: juiz-de-fora-march-2020
    start: 2020-03-14
    days: 24
    uncertainty: *fewer
  juiz-de-fora-relaxed: { <<: [*relaxing, *juiz-de-fora] }
  juiz-de-fora-base-italy: { <<: [*italian, *juiz-de-fora] }
  juiz-de-fora-relaxed-italy: { <<: [*italian-relaxing, *juiz-de-fora] }

comparisons:
  brazil-relaxed-isolation:
    name: What if Brazil had relaxed isolation on 28 March 2020?
    description: The first six weeks of Covid-19 in Brazil, with isolation kept or relaxed.
    scenarioIds: [brazil-base, brazil-relaxed]
    text: |
      A technical note of March 2020 fitted this model to Brazil's first month of Covid-19 and
      looked ten days ahead. In its **base** scenario people keep their distance as they did in
      late March. Under **relaxed isolation** their contacts rise by half between 28 March and
      7 April.

      The curves are recomputed from the note's parameters, with no imported cases, and the bands
      let nine of them vary evenly within 10%. The means come close to the note's. The spread
      under relaxed isolation does not: ours is clearly wider, and the note says too little of its
      distributions to tell why.

      By 7 April Brazil had reported 13,717 cases and 667 deaths. The central base curve is well
      above those cases and a little under those deaths, so read the curves for the difference that
      relaxing makes, and not as a forecast.

      The study goes on with [Brazil's beds](/p/brazil-beds),
      [Minas Gerais](/p/minas-gerais-relaxed-isolation),
      [Juiz de Fora](/p/juiz-de-fora-relaxed-isolation) and
      [the fits to Italy, South Korea and Brazil](/p/three-countries).
    # prettier-ignore
    claims:
      - { group: Base on 7 April, label: Notified cases, published: 33005, publishedSd: 24689, figure: MEAN, scenarioId: brazil-base, output: notified }
      - { group: Base on 7 April, label: Deaths, published: 838, publishedSd: 554, figure: MEAN, scenarioId: brazil-base, output: D }
      - { group: Relaxed on 7 April, label: Notified cases, published: 52691, publishedSd: 34717, figure: MEAN, scenarioId: brazil-relaxed, output: notified }
      - { group: Relaxed on 7 April, label: Deaths, published: 1005, publishedSd: 581, figure: MEAN, scenarioId: brazil-relaxed, output: D }

  brazil-beds:
    name: Brazil's beds in April 2020, at its own rates and at Italy's
    description: How many hospital beds the first six weeks would take, with isolation kept or relaxed.
    scenarioIds: [brazil-base, brazil-relaxed, brazil-base-italy, brazil-relaxed-italy]
    charts: [{ output: ward }, { output: icu }]
    text: |
      Part of [the study of relaxed isolation](/p/brazil-relaxed-isolation). Beds are a share of
      the notified cases. The note estimated those shares for Brazil and for Italy, and tabulates
      the beds at Italy's. For wards, the choice of rates matters more than isolation does.

      As with the cases, the means come close to the note's, and our spread under relaxed
      isolation is wider.
    # prettier-ignore
    claims:
      - { group: Base on 7 April, label: Ward beds, published: 14483, publishedSd: 10591, figure: MEAN, scenarioId: brazil-base-italy, output: ward }
      - { group: Base on 7 April, label: ICU beds, published: 2322, publishedSd: 1698, figure: MEAN, scenarioId: brazil-base-italy, output: icu }
      - { group: Relaxed on 7 April, label: Ward beds, published: 21231, publishedSd: 13842, figure: MEAN, scenarioId: brazil-relaxed-italy, output: ward }
      - { group: Relaxed on 7 April, label: ICU beds, published: 3348, publishedSd: 2126, figure: MEAN, scenarioId: brazil-relaxed-italy, output: icu }

  minas-gerais-relaxed-isolation:
    name: What if Minas Gerais had relaxed isolation on 28 March 2020?
    description: The state's first month of Covid-19, with Brazil's parameters and its own isolation.
    scenarioIds:
      - minas-gerais-base
      - minas-gerais-relaxed
      - minas-gerais-base-italy
      - minas-gerais-relaxed-italy
      - minas-gerais-few-imports
      - minas-gerais-many-imports
    charts: [{ output: notified }, { output: ward }]
    text: |
      Part of [the study of relaxed isolation](/p/brazil-relaxed-isolation). The state keeps
      Brazil's parameters but for its isolation and its imported cases. The table's beds are at
      Italy's rates, as in the note.

      **These figures do not reproduce.** With no imported cases, every mean falls far short of the
      published one, by about the same factor. Two inputs are in doubt. The exponent of the import
      rate e is illegible in our copy of the note, which reads 1.6e-6 or 1.6e-5. And we could not
      find the state's first day there, so we start from its first reported case, on 8 March.

      Both readings of e are shown once the world's cases are loaded. The higher one comes nearer,
      and still falls short. We did not move the start to close the gap.
    # prettier-ignore
    claims:
      - { group: Base on 7 April, label: Notified cases, published: 1298, publishedSd: 845, figure: MEAN, scenarioId: minas-gerais-base-italy, output: notified }
      - { group: Base on 7 April, label: Deaths, published: 32, publishedSd: 18, figure: MEAN, scenarioId: minas-gerais-base-italy, output: D }
      - { group: Base on 7 April, label: Ward beds, published: 566, publishedSd: 343, figure: MEAN, scenarioId: minas-gerais-base-italy, output: ward }
      - { group: Base on 7 April, label: ICU beds, published: 91, publishedSd: 56, figure: MEAN, scenarioId: minas-gerais-base-italy, output: icu }
      - { group: Relaxed on 7 April, label: Notified cases, published: 2425, publishedSd: 1690, figure: MEAN, scenarioId: minas-gerais-relaxed-italy, output: notified }
      - { group: Relaxed on 7 April, label: Deaths, published: 43, publishedSd: 25, figure: MEAN, scenarioId: minas-gerais-relaxed-italy, output: D }
      - { group: Relaxed on 7 April, label: Ward beds, published: 951, publishedSd: 642, figure: MEAN, scenarioId: minas-gerais-relaxed-italy, output: ward }
      - { group: Relaxed on 7 April, label: ICU beds, published: 149, publishedSd: 95, figure: MEAN, scenarioId: minas-gerais-relaxed-italy, output: icu }
      - { group: Base with e = 1.6e-6, label: Notified cases, published: 1298, publishedSd: 845, figure: MEAN, scenarioId: minas-gerais-few-imports, output: notified }
      - { group: Base with e = 1.6e-6, label: Deaths, published: 32, publishedSd: 18, figure: MEAN, scenarioId: minas-gerais-few-imports, output: D }
      - { group: Base with e = 1.6e-5, label: Notified cases, published: 1298, publishedSd: 845, figure: MEAN, scenarioId: minas-gerais-many-imports, output: notified }
      - { group: Base with e = 1.6e-5, label: Deaths, published: 32, publishedSd: 18, figure: MEAN, scenarioId: minas-gerais-many-imports, output: D }

  juiz-de-fora-relaxed-isolation:
    name: What if Juiz de Fora had relaxed isolation on 28 March 2020?
    description: The city's first weeks of Covid-19, with Brazil's parameters and its own isolation.
    scenarioIds:
      - juiz-de-fora-base
      - juiz-de-fora-relaxed
      - juiz-de-fora-base-italy
      - juiz-de-fora-relaxed-italy
    charts: [{ output: notified }, { output: ward }]
    text: |
      Part of [the study of relaxed isolation](/p/brazil-relaxed-isolation). The city keeps Brazil's
      parameters but for its isolation, and imports no cases. The table's beds are at Italy's rates,
      as in the note.

      The means reproduce closely, and so do the spreads, as far as the note's rounding lets one
      tell. The city itself had reported 42 cases and no death by 7 April, fewer than either
      scenario expects.
    # prettier-ignore
    claims:
      - { group: Base on 7 April, label: Notified cases, published: 112, publishedSd: 48, figure: MEAN, scenarioId: juiz-de-fora-base-italy, output: notified }
      - { group: Base on 7 April, label: Deaths, published: 3, publishedSd: 1, figure: MEAN, scenarioId: juiz-de-fora-base-italy, output: D }
      - { group: Base on 7 April, label: Ward beds, published: 50, publishedSd: 21, figure: MEAN, scenarioId: juiz-de-fora-base-italy, output: ward }
      - { group: Base on 7 April, label: ICU beds, published: 8, publishedSd: 3, figure: MEAN, scenarioId: juiz-de-fora-base-italy, output: icu }
      - { group: Relaxed on 7 April, label: Notified cases, published: 192, publishedSd: 97, figure: MEAN, scenarioId: juiz-de-fora-relaxed-italy, output: notified }
      - { group: Relaxed on 7 April, label: Deaths, published: 4, publishedSd: 2, figure: MEAN, scenarioId: juiz-de-fora-relaxed-italy, output: D }
      - { group: Relaxed on 7 April, label: Ward beds, published: 78, publishedSd: 35, figure: MEAN, scenarioId: juiz-de-fora-relaxed-italy, output: ward }
      - { group: Relaxed on 7 April, label: ICU beds, published: 12, publishedSd: 6, figure: MEAN, scenarioId: juiz-de-fora-relaxed-italy, output: icu }

publications:
  brazil-relaxed-isolation: { comparisonId: brazil-relaxed-isolation }
  brazil-beds: { comparisonId: brazil-beds, listed: false }
  minas-gerais-relaxed-isolation: { comparisonId: minas-gerais-relaxed-isolation, listed: false }
  juiz-de-fora-relaxed-isolation: { comparisonId: juiz-de-fora-relaxed-isolation, listed: false }
