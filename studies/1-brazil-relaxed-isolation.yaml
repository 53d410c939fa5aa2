parameterSets:
  brazil-march-2020:
    name: Brazil, March 2020
    description: As published, but with no imported cases, which need a worldwide series.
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

scenarios:
  brazil-base: &base
    name: Base
    description: Isolation stays as it was in late March.
    regionId: BR
    parameterSetId: brazil-march-2020
    start: 2020-02-26
    days: 41
    uncertainty:
      parameters: [b, r, t_i, t_f, theta, m, tau1, tau2, tau3]
      relative: 0.1
  brazil-relaxed:
    <<: *base
    name: Relaxed isolation
    description: Contacts rise by half over the ten days from 28 March.
    changes:
      - { parameter: r, from: 2020-03-28, rampDays: 10, scale: 1.5 }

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

      The curves are recomputed from the note's parameters, and the bands let nine of them vary
      evenly within 10%. Both curves overshoot what happened, so read them for the difference
      that relaxing makes, and not as a forecast.

publications:
  brazil-relaxed-isolation:
    comparisonId: brazil-relaxed-isolation
