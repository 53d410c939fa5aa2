observations:
  minas-gerais:
    name: Cases in Minas Gerais
    regionId: BR-MG
    series: [cases_cumulative]
    on: 2020-06-30
    publisher: wcota
  mobility:
    name: In Loco's weekly isolation index for Minas Gerais
    regionId: BR-MG
    series: [isolation_percent]
    # A week is dated by its Sunday in some files, and by its Saturday when pulled.
    on: [2020-06-21, 2020-06-27]
    publisher: inloco
    optional: true

fits:
  all-four:
    name: All four parameters, to 30 June 2020
    <<: &cases
      modelId: seir-isolation
      datasetId: minas-gerais
      start: 2020-03-08
      window: { last: 2020-06-30 }
      series: [{ output: cumulative }]
      method: GENETIC_ALGORITHM
      draws: 50
    free:
      - { name: R0, lower: 0, upper: 6 }
      - { name: tau_c, lower: 0, upper: 14 }
      - { name: tau_i, lower: 0, upper: 7 }
      - { name: u, lower: 0, upper: 0.7 }
  weekly:
    <<: *cases
    name: Isolation alone, refitted each week
    free: [{ name: u, lower: 0, upper: 0.7 }]
    weekly: { against: { datasetId: mobility, series: isolation_percent } }

parameterSets:
  minas-gerais-june-2020:
    name: Minas Gerais, June 2020
    description: The paper gives no shares for beds, so these are Ribeiro's 15% and 5%.
    modelId: seir-isolation
    origin: PUBLISHED
    source: Versiani et al., "A Required Isolation Index to Support the Health System during the Pandemic of Covid-19 in Minas Gerais, Brazil".
    values:
      - { name: R0, value: 1.86 }
      - { name: tau_c, value: 1.47 }
      - { name: tau_i, value: 1.28 }
      - { name: u, value: 0.388 }

scenarios:
  minas-gerais-no-isolation: &state
    name: No isolation
    regionId: BR-MG
    parameterSetId: minas-gerais-june-2020
    start: 2020-03-08
    days: 730
    parameters: [{ name: u, value: 0 }]
  minas-gerais-fitted-isolation:
    <<: *state
    name: 38.8% isolation
    parameters: []
  minas-gerais-strict-isolation:
    <<: *state
    name: 70% isolation
    parameters: [{ name: u, value: 0.7 }]
  minas-gerais-faster-virus:
    <<: *state
    name: 70% isolation, R0 of 3.6
    parameters: [{ name: u, value: 0.7 }, { name: R0, value: 3.6 }]

comparisons:
  minas-gerais-required-isolation:
    name: How much isolation would keep Minas Gerais within its beds?
    description: Intensive care with no isolation, 38.8% and 70%, and the least that is enough.
    scenarioIds:
      - minas-gerais-no-isolation
      - minas-gerais-fitted-isolation
      - minas-gerais-strict-isolation
      - minas-gerais-faster-virus
    charts: [{ output: icu }, { output: ward }, { output: I }]
    questions:
      - &least
        kind: DECISION
        scenarioId: minas-gerais-faster-virus
        levers: [{ kind: PARAMETER, parameter: u }]
        output: icu
      - { <<: *least, scenarioId: minas-gerais-fitted-isolation }
    fitIds: [weekly, all-four]
    text: &text |
      Versiani and colleagues fitted this model to the state's cases up to June 2020, and asked how
      much isolation its 11,967 ward beds and 2,331 ICU beds required.

      The peaks reproduce, and so does the isolation required at an R0 of 3.6. Isolation of 38.8%
      removes most of the peak and still overflows intensive care. At the fitted R0 of 1.86, 70%
      leaves no outbreak. The paper gives no shares of cases in beds, so we borrow 15% and 5% from
      [the study of twelve states](/p/twelve-states).

      **The dates of the peaks can't be reproduced**, because the paper omits its initial condition.
      Ours is one case on 8 March 2020.

      **Nor can the fitted values.** Cases determine only the product (1 − u) × R0, never the
      isolation u and R0 apart, and a fit of all four parameters leaves each undetermined. The
      weekly refits therefore hold the other three as published. Their isolation climbs through
      April, May and June while the mobility index mostly falls, so it should not be read as a
      measure of how many stayed at home.
    # prettier-ignore
    claims:
      - { group: Peak of the infectious, label: No isolation, published: 1240000, figure: PEAK, scenarioId: minas-gerais-no-isolation, output: I }
      - { group: Peak of the infectious, label: 38.8% isolation, published: 75004, figure: PEAK, scenarioId: minas-gerais-fitted-isolation, output: I }
      - { group: Peak of the infectious, label: Share removed by 38.8% isolation, published: 0.94, figure: PEAK_REDUCTION, scenarioId: minas-gerais-fitted-isolation, output: I }
      - { group: Peak of the infectious, label: 70% isolation, note: The paper finds no outbreak., figure: PEAK, scenarioId: minas-gerais-strict-isolation, output: I }
      - { group: Least isolation for the ICU beds, label: R0 of 3.6, published: 0.7, note: Published as approximate., figure: DECISION, scenarioId: minas-gerais-faster-virus, output: icu }
      - { group: Least isolation for the ICU beds, label: R0 of 1.86, figure: DECISION, scenarioId: minas-gerais-fitted-isolation, output: icu }
      - { group: Fitted to 30 June, label: R0, published: 1.86, figure: FIT_PARAMETER, fitId: all-four, parameter: R0 }
      - { group: Fitted to 30 June, label: u, published: 0.388, figure: FIT_PARAMETER, fitId: all-four, parameter: u }
      - { group: Fitted to 30 June, label: tau_c, published: 1.47, figure: FIT_PARAMETER, fitId: all-four, parameter: tau_c }
      - { group: Fitted to 30 June, label: tau_i, published: 1.28, figure: FIT_PARAMETER, fitId: all-four, parameter: tau_i }
    translations:
      en: { isolation_percent: Mobility index (% at home) }
      pt-BR:
        How much isolation would keep Minas Gerais within its beds?: >-
          Quanto isolamento bastaria para não faltarem leitos em Minas Gerais?
        Intensive care with no isolation, 38.8% and 70%, and the least that is enough.: >-
          A demanda por UTI sem isolamento, com 38,8% e com 70%, e o mínimo que basta.
        Minas Gerais: Minas Gerais
        Minas Gerais, June 2020: Minas Gerais, junho de 2020
        Versiani et al., "A Required Isolation Index to Support the Health System during the Pandemic of Covid-19 in Minas Gerais, Brazil".:
          >-
          Versiani e outros, "A Required Isolation Index to Support the Health System during the
          Pandemic of Covid-19 in Minas Gerais, Brazil".
        Cases in Minas Gerais: Casos em Minas Gerais
        In Loco's weekly isolation index for Minas Gerais: >-
          Índice semanal de isolamento da In Loco para Minas Gerais
        isolation_percent: Índice de mobilidade (% em casa)
        All four parameters, to 30 June 2020: Os quatro parâmetros, até 30 de junho de 2020
        Isolation alone, refitted each week: Só o isolamento, reajustado a cada semana
        No isolation: Sem isolamento
        38.8% isolation: Isolamento de 38,8%
        70% isolation: Isolamento de 70%
        70% isolation, R0 of 3.6: Isolamento de 70%, R0 de 3,6
        Peak of the infectious: Pico de infecciosos
        Share removed by 38.8% isolation: Parcela eliminada pelo isolamento de 38,8%
        The paper finds no outbreak.: O artigo conclui que não há surto.
        Least isolation for the ICU beds: Isolamento mínimo para os leitos de UTI
        R0 of 3.6: R0 de 3,6
        R0 of 1.86: R0 de 1,86
        Published as approximate.: Publicado como valor aproximado.
        Fitted to 30 June: Ajuste até 30 de junho
        R0: R0
        u: u
        tau_c: tau_c
        tau_i: tau_i
        *text : |
          Versiani e colegas ajustaram este modelo aos casos do estado até junho de 2020 e
          perguntaram quanto isolamento seus 11.967 leitos de enfermaria e 2.331 leitos de UTI
          exigiam.

          Os picos se reproduzem, assim como o isolamento necessário com R0 de 3,6. Um isolamento de
          38,8% elimina a maior parte do pico, mas ainda lota as UTIs. Com o R0 ajustado de 1,86, um
          isolamento de 70% impede o surto. O artigo não informa as taxas de internação, por isso
          tomamos 15% e 5% do [estudo dos doze estados](/p/twelve-states).

          **As datas dos picos não podem ser reproduzidas**, porque o artigo omite a condição
          inicial. A nossa é um caso em 8 de março de 2020.

          **Os valores ajustados também não.** Os casos determinam apenas o produto (1 − u) × R0,
          nunca o isolamento u e o R0 em separado, e um ajuste dos quatro parâmetros deixa todos
          indeterminados. Por isso, os reajustes semanais mantêm os outros três como publicados. O
          isolamento que eles estimam sobe ao longo de abril, maio e junho, enquanto o índice de
          mobilidade cai na maior parte do tempo. Ele não deve ser lido, portanto, como medida de
          quantos ficaram em casa.

publications:
  minas-gerais-required-isolation: { comparisonId: minas-gerais-required-isolation }
