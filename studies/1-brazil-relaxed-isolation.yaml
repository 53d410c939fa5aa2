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
        description: Contacts rise by 50% over the ten days from 28 March.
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
    text: &text |
      A technical note of March 2020 fitted this model to Brazil's first month of Covid-19 and
      looked ten days ahead. In its **base** scenario people keep their distance as they did in
      late March. Under **relaxed isolation** their contacts rise by 50% between 28 March and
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
    translations:
      pt-BR:
        <<: &shared
          Brazil: Brasil
          Brazil, March 2020: Brasil, março de 2020
          Technical note on Covid-19 in Brazil, Minas Gerais and Juiz de Fora, March 2020.: >-
            Nota técnica sobre a covid-19 no Brasil, em Minas Gerais e em Juiz de Fora, março de
            2020.
          Base: Base
          Isolation stays as it was in late March.: >-
            O isolamento continua como estava no fim de março.
          Relaxed isolation: Isolamento relaxado
          Contacts rise by 50% over the ten days from 28 March.: >-
            Os contatos aumentam 50% em dez dias a partir de 28 de março.
          Base, Italy's bed rates: Base, taxas da Itália
          Relaxed, Italy's bed rates: Relaxado, taxas da Itália
          Base on 7 April: Base, em 7 de abril
          Relaxed on 7 April: Relaxado, em 7 de abril
          Notified cases: Casos notificados
          Deaths: Óbitos
          Ward beds: Leitos de enfermaria
          ICU beds: Leitos de UTI
        What if Brazil had relaxed isolation on 28 March 2020?: >-
          E se o Brasil tivesse relaxado o isolamento em 28 de março de 2020?
        The first six weeks of Covid-19 in Brazil, with isolation kept or relaxed.: >-
          As seis primeiras semanas da covid-19 no Brasil, com o isolamento mantido ou relaxado.
        *text : |
          Uma nota técnica de março de 2020 ajustou este modelo ao primeiro mês da covid-19 no
          Brasil e projetou os dez dias seguintes. No cenário **base**, as pessoas mantêm o
          distanciamento do fim de março. Com o **isolamento relaxado**, os contatos aumentam 50% entre 28 de março e 7 de abril.

          As curvas são recalculadas com os parâmetros da nota, sem casos importados, e as faixas
          deixam nove deles variar uniformemente em até 10%. As médias ficam próximas das da nota. A
          dispersão com o isolamento relaxado, não: a nossa é claramente maior, e a nota diz pouco
          demais sobre suas distribuições para sabermos por quê.

          Até 7 de abril, o Brasil havia notificado 13.717 casos e 667 óbitos. A curva central do
          cenário base fica bem acima desses casos e um pouco abaixo desses óbitos. Por isso, leia
          nas curvas a diferença que o relaxamento faz, e não uma previsão.

          O estudo continua com [os leitos do Brasil](/p/brazil-beds),
          [Minas Gerais](/p/minas-gerais-relaxed-isolation),
          [Juiz de Fora](/p/juiz-de-fora-relaxed-isolation) e
          [os ajustes a Itália, Coreia do Sul e Brasil](/p/three-countries).

  brazil-beds:
    name: Brazil's beds in April 2020, at its own rates and at Italy's
    description: How many hospital beds the first six weeks would take, with isolation kept or relaxed.
    scenarioIds: [brazil-base, brazil-relaxed, brazil-base-italy, brazil-relaxed-italy]
    charts: [{ output: ward }, { output: icu }]
    text: &text |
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
    translations:
      pt-BR:
        <<: *shared
        Brazil's beds in April 2020, at its own rates and at Italy's: >-
          Os leitos do Brasil em abril de 2020, com suas taxas de internação e com as da Itália
        How many hospital beds the first six weeks would take, with isolation kept or relaxed.: >-
          Quantos leitos as seis primeiras semanas exigiriam, com o isolamento mantido ou relaxado.
        *text : |
          Parte do [estudo sobre o relaxamento do isolamento](/p/brazil-relaxed-isolation). Os
          leitos são uma parcela dos casos notificados. A nota estimou essas taxas de internação
          para o Brasil e para a Itália, e tabela os leitos com as da Itália. Na enfermaria, a
          escolha das taxas pesa mais do que o isolamento.

          Como nos casos, as médias ficam próximas das da nota, e nossa dispersão com o isolamento
          relaxado é maior.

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
    text: &text |
      Part of [the study of relaxed isolation](/p/brazil-relaxed-isolation). The state keeps
      Brazil's parameters but for its isolation and its imported cases. The table's beds are at
      Italy's rates, as in the note.

      **These figures do not reproduce.** With no imported cases, every mean falls far short of the
      published one, by about the same factor. Two inputs are in doubt. The exponent of the import
      rate `e` is illegible in our copy of the note, which reads 1.6e-6 or 1.6e-5. And we could not
      find the state's first day there, so we start from its first reported case, on 8 March.

      Both readings of `e` are shown once the world's cases are loaded. The higher one comes nearer,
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
    translations:
      pt-BR:
        <<: *shared
        What if Minas Gerais had relaxed isolation on 28 March 2020?: >-
          E se Minas Gerais tivesse relaxado o isolamento em 28 de março de 2020?
        The state's first month of Covid-19, with Brazil's parameters and its own isolation.: >-
          O primeiro mês da covid-19 no estado, com os parâmetros do Brasil e seu próprio
          isolamento.
        Minas Gerais: Minas Gerais
        Minas Gerais, March 2020: Minas Gerais, março de 2020
        The world's cases: Casos no mundo
        Base, e = 1.6e-6: Base, e = 1,6e-6
        Base, e = 1.6e-5: Base, e = 1,6e-5
        Base with e = 1.6e-6: Base com e = 1,6e-6
        Base with e = 1.6e-5: Base com e = 1,6e-5
        With imported cases, at the lower reading of the illegible exponent.: >-
          Com casos importados, na menor leitura do expoente ilegível.
        With imported cases, at the higher reading of the illegible exponent.: >-
          Com casos importados, na maior leitura do expoente ilegível.
        *text : |
          Parte do [estudo sobre o relaxamento do isolamento](/p/brazil-relaxed-isolation). O estado
          usa os parâmetros do Brasil, exceto os do isolamento e dos casos importados. Os leitos da
          tabela seguem as taxas de internação da Itália, como na nota.

          **Estes números não se reproduzem.** Sem casos importados, todas as médias ficam muito
          abaixo das publicadas, mais ou menos na mesma proporção. Há dúvida sobre duas entradas. O
          expoente da taxa de importação `e` está ilegível em nossa cópia da nota, onde se lê 1,6e-6
          ou 1,6e-5. E não encontramos nela a data inicial do estado, por isso partimos do primeiro
          caso notificado, em 8 de março.

          Ambas as leituras de `e` aparecem quando os casos do mundo são carregados. A maior chega
          mais perto, mas ainda fica abaixo. Não mudamos a data inicial para fechar a diferença.

  juiz-de-fora-relaxed-isolation:
    name: What if Juiz de Fora had relaxed isolation on 28 March 2020?
    description: The city's first weeks of Covid-19, with Brazil's parameters and its own isolation.
    scenarioIds:
      - juiz-de-fora-base
      - juiz-de-fora-relaxed
      - juiz-de-fora-base-italy
      - juiz-de-fora-relaxed-italy
    charts: [{ output: notified }, { output: ward }]
    text: &text |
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
    translations:
      pt-BR:
        <<: *shared
        What if Juiz de Fora had relaxed isolation on 28 March 2020?: >-
          E se Juiz de Fora tivesse relaxado o isolamento em 28 de março de 2020?
        The city's first weeks of Covid-19, with Brazil's parameters and its own isolation.: >-
          As primeiras semanas da covid-19 na cidade, com os parâmetros do Brasil e seu próprio
          isolamento.
        Juiz de Fora: Juiz de Fora
        Juiz de Fora, March 2020: Juiz de Fora, março de 2020
        *text : |
          Parte do [estudo sobre o relaxamento do isolamento](/p/brazil-relaxed-isolation). A cidade
          usa os parâmetros do Brasil, exceto os do isolamento, e não importa casos. Os leitos da
          tabela seguem as taxas de internação da Itália, como na nota.

          As médias se reproduzem de perto, e as dispersões também, até onde o arredondamento da
          nota permite ver. A cidade havia notificado 42 casos e nenhum óbito até 7 de abril, menos
          do que qualquer dos cenários prevê.

publications:
  brazil-relaxed-isolation: { comparisonId: brazil-relaxed-isolation }
  brazil-beds: { comparisonId: brazil-beds, listed: false }
  minas-gerais-relaxed-isolation: { comparisonId: minas-gerais-relaxed-isolation, listed: false }
  juiz-de-fora-relaxed-isolation: { comparisonId: juiz-de-fora-relaxed-isolation, listed: false }
