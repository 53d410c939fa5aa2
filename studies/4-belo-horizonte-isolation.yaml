parameterSets:
  belo-horizonte-march-2020:
    name: Belo Horizonte, March 2020
    modelId: seiris
    origin: PUBLISHED
    source: Duczmal, Almeida and Duczmal, UFMG technical report on Belo Horizonte, 31 March 2020.
    values:
      - { name: B_q, value: 1.226 }
      - { name: B_c, value: 1.226 }
      - { name: alpha, value: 0.05 }
      - { name: mu, value: 1 }
      - { name: Z, value: 3.69 }
      - { name: D_rq, value: 3.48 }
      - { name: D_nq, value: 3.48 }
      - { name: D_rc, value: 3.48 }
      - { name: D_nc, value: 3.48 }

scenarios:
  belo-horizonte-none: &city
    name: Almost no isolation
    regionId: BR-MG-3106200
    parameterSetId: belo-horizonte-march-2020
    start: 2020-03-16
    days: 120
    solver: { method: RK4, stepDays: 1 }
    parameters: [{ name: isolated_share, value: 0.01 }, { name: contact_reduction, value: 1 }]
  belo-horizonte-80-40:
    <<: *city
    name: 80% isolate, contacts ÷40
    parameters: [{ name: isolated_share, value: 0.8 }, { name: contact_reduction, value: 40 }]
  belo-horizonte-80-10:
    <<: *city
    name: 80% isolate, contacts ÷10
    parameters: [{ name: isolated_share, value: 0.8 }, { name: contact_reduction, value: 10 }]
  belo-horizonte-90-40:
    <<: *city
    name: 90% isolate, contacts ÷40
    parameters: [{ name: isolated_share, value: 0.9 }, { name: contact_reduction, value: 40 }]
  belo-horizonte-90-10:
    <<: *city
    name: 90% isolate, contacts ÷10
    parameters: [{ name: isolated_share, value: 0.9 }, { name: contact_reduction, value: 10 }]
  belo-horizonte-50-200:
    <<: *city
    name: 50% isolate, contacts ÷200
    parameters: [{ name: isolated_share, value: 0.5 }, { name: contact_reduction, value: 200 }]

comparisons:
  belo-horizonte-isolation:
    name: How many in Belo Horizonte must isolate, and how strictly?
    description: Six ways of isolating, and a map of the peak over all the others.
    scenarioIds:
      [
        belo-horizonte-none,
        belo-horizonte-80-40,
        belo-horizonte-80-10,
        belo-horizonte-90-40,
        belo-horizonte-90-10,
        belo-horizonte-50-200,
      ]
    charts: [{ output: infected }]
    questions:
      - kind: SWEEP
        scenarioId: belo-horizonte-90-40
        output: infected
        levers:
          - { kind: PARAMETER, parameter: isolated_share, min: 0.5, max: 0.95, steps: 19 }
          - {
              kind: PARAMETER,
              parameter: contact_reduction,
              min: 1,
              max: 200,
              steps: 19,
              spacing: LOG,
            }
    text: &text |
      Duczmal, Almeida and Duczmal divided the city into those who isolate and those who don't, and
      tried six combinations of how many isolate and how far they cut their contacts. We solve them
      as the report did, in steps of one day. It is counted in days, so the dates are ours: day 0 is
      the city's first reported case.

      **The report prints no peaks**, so there is no number to check. Their order agrees with its
      conclusions: both levers matter, and half of the city in near-total isolation does worse than
      80% in a loose one. The heat map fills in the combinations between.

      The model adds the prevalence in the two groups without weighting them by size, so a tiny
      group counts as much as a large one. Trust the order of these peaks more than their heights.
    # prettier-ignore
    claims:
      - { group: Peak of the infected, label: "Almost no isolation", figure: PEAK, scenarioId: belo-horizonte-none, output: infected }
      - { group: Peak of the infected, label: "80% isolate, contacts ÷40", figure: PEAK, scenarioId: belo-horizonte-80-40, output: infected }
      - { group: Peak of the infected, label: "80% isolate, contacts ÷10", figure: PEAK, scenarioId: belo-horizonte-80-10, output: infected }
      - { group: Peak of the infected, label: "90% isolate, contacts ÷40", figure: PEAK, scenarioId: belo-horizonte-90-40, output: infected }
      - { group: Peak of the infected, label: "90% isolate, contacts ÷10", figure: PEAK, scenarioId: belo-horizonte-90-10, output: infected }
      - { group: Peak of the infected, label: "50% isolate, contacts ÷200", figure: PEAK, scenarioId: belo-horizonte-50-200, output: infected }
    translations:
      pt-BR:
        How many in Belo Horizonte must isolate, and how strictly?: >-
          Quantos precisam se isolar em Belo Horizonte, e com que rigor?
        Six ways of isolating, and a map of the peak over all the others.: >-
          Seis formas de isolamento e um mapa do pico em todas as outras.
        Belo Horizonte: Belo Horizonte
        Belo Horizonte, March 2020: Belo Horizonte, março de 2020
        Duczmal, Almeida and Duczmal, UFMG technical report on Belo Horizonte, 31 March 2020.: >-
          Duczmal, Almeida e Duczmal, relatório técnico da UFMG sobre Belo Horizonte, 31 de março de
          2020.
        Almost no isolation: Quase sem isolamento
        Peak of the infected: Pico de infectados
        80% isolate, contacts ÷40: 80% isolados, contatos ÷40
        80% isolate, contacts ÷10: 80% isolados, contatos ÷10
        90% isolate, contacts ÷40: 90% isolados, contatos ÷40
        90% isolate, contacts ÷10: 90% isolados, contatos ÷10
        50% isolate, contacts ÷200: 50% isolados, contatos ÷200
        *text : |
          Duczmal, Almeida e Duczmal dividiram a cidade entre quem se isola e quem não se isola, e
          testaram seis combinações de quantos se isolam e de quanto reduzem seus contatos. Nós as
          resolvemos como no relatório, em passos de um dia. Ele conta o tempo em dias, por isso as
          datas são nossas: o dia 0 é o do primeiro caso notificado na cidade.

          **O relatório não publica os picos**, então não há número a conferir. A ordem deles
          concorda com suas conclusões: ambos os fatores importam, e metade da cidade em isolamento
          quase total dá um resultado pior do que 80% em isolamento frouxo. O mapa de calor preenche
          as combinações intermediárias.

          O modelo soma a prevalência dos dois grupos sem ponderá-la pelo tamanho, de modo que um
          grupo minúsculo pesa tanto quanto um grande. Confie mais na ordem destes picos do que em
          suas alturas.

publications:
  belo-horizonte-isolation: { comparisonId: belo-horizonte-isolation }
