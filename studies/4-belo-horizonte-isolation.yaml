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
    name: 80% isolate, 40 times fewer contacts
    parameters: [{ name: isolated_share, value: 0.8 }, { name: contact_reduction, value: 40 }]
  belo-horizonte-80-10:
    <<: *city
    name: 80% isolate, 10 times fewer contacts
    parameters: [{ name: isolated_share, value: 0.8 }, { name: contact_reduction, value: 10 }]
  belo-horizonte-90-40:
    <<: *city
    name: 90% isolate, 40 times fewer contacts
    parameters: [{ name: isolated_share, value: 0.9 }, { name: contact_reduction, value: 40 }]
  belo-horizonte-90-10:
    <<: *city
    name: 90% isolate, 10 times fewer contacts
    parameters: [{ name: isolated_share, value: 0.9 }, { name: contact_reduction, value: 10 }]
  belo-horizonte-50-200:
    <<: *city
    name: 50% isolate, 200 times fewer contacts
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
    text: |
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
      - { group: Peak of the infected, label: "80% isolate, 40 times fewer contacts", figure: PEAK, scenarioId: belo-horizonte-80-40, output: infected }
      - { group: Peak of the infected, label: "80% isolate, 10 times fewer contacts", figure: PEAK, scenarioId: belo-horizonte-80-10, output: infected }
      - { group: Peak of the infected, label: "90% isolate, 40 times fewer contacts", figure: PEAK, scenarioId: belo-horizonte-90-40, output: infected }
      - { group: Peak of the infected, label: "90% isolate, 10 times fewer contacts", figure: PEAK, scenarioId: belo-horizonte-90-10, output: infected }
      - { group: Peak of the infected, label: "50% isolate, 200 times fewer contacts", figure: PEAK, scenarioId: belo-horizonte-50-200, output: infected }

publications:
  belo-horizonte-isolation: { comparisonId: belo-horizonte-isolation }
