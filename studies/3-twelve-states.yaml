observations:
  sp: &cases
    name: Cases in Brazil's states
    regionId: BR-SP
    series: [cases_cumulative]
    on: 2020-04-11
    publisher: wcota
  mg: { <<: *cases, regionId: BR-MG }
  rj: { <<: *cases, regionId: BR-RJ }
  rs: { <<: *cases, regionId: BR-RS }
  sc: { <<: *cases, regionId: BR-SC }
  df: { <<: *cases, regionId: BR-DF }
  go: { <<: *cases, regionId: BR-GO }
  ms: { <<: *cases, regionId: BR-MS }
  ce: { <<: *cases, regionId: BR-CE }
  ba: { <<: *cases, regionId: BR-BA }
  am: { <<: *cases, regionId: BR-AM }
  pa: { <<: *cases, regionId: BR-PA }

fits:
  to-11-april: &fit
    name: Twelve states, to 11 April 2020
    modelId: sir
    window: { last: 2020-04-11 }
    series: [{ output: I, series: cases_cumulative }]
    free: [{ name: beta, lower: 0, upper: 3 }, { name: gamma, lower: 0.05, upper: 2 }]
    method: L_BFGS_B_AND_ANNEALING
    draws: 20
    table: { values: [R0], peaks: [I] }
    # prettier-ignore
    regions:
      - { datasetId: sp, parameters: [{ name: at_risk, value: 0.5813 }] }
      - { datasetId: mg, parameters: [{ name: N, value: 21168791 }, { name: at_risk, value: 0.5763 }] }
      - { datasetId: rj, parameters: [{ name: at_risk, value: 0.5891 }] }
      - { datasetId: rs, parameters: [{ name: at_risk, value: 0.5955 }] }
      - { datasetId: sc, parameters: [{ name: at_risk, value: 0.5772 }] }
      - { datasetId: df, parameters: [{ name: at_risk, value: 0.5517 }] }
      - { datasetId: go, parameters: [{ name: at_risk, value: 0.5421 }] }
      - { datasetId: ms, parameters: [{ name: at_risk, value: 0.532 }] }
      - { datasetId: ce, parameters: [{ name: at_risk, value: 0.5215 }] }
      - { datasetId: ba, parameters: [{ name: at_risk, value: 0.5351 }] }
      - { datasetId: am, parameters: [{ name: at_risk, value: 0.4297 }] }
      - { datasetId: pa, parameters: [{ name: at_risk, value: 0.46 }] }
  to-2-april: { <<: *fit, name: "Twelve states, to 2 April 2020", window: { last: 2020-04-02 } }
  to-28-march: { <<: *fit, name: "Twelve states, to 28 March 2020", window: { last: 2020-03-28 } }
  to-24-march: { <<: *fit, name: "Twelve states, to 24 March 2020", window: { last: 2020-03-24 } }

parameterSets:
  states-april-2020:
    name: Twelve states, April 2020
    description: The note gives no gamma. At 1 a day, beta is the published R0, and the dates mean nothing.
    modelId: sir
    origin: PUBLISHED
    source: Ribeiro, Cedeplar/UFMG technical note 04/2020, for the shares in beds.
    values: [{ name: gamma, value: 1 }, { name: h, value: 0.15 }, { name: c, value: 0.05 }]

# at_risk is the share aged 30 or more, from IBGE's projections for 2019.
scenarios:
  states-sp: &state
    name: São Paulo
    regionId: BR-SP
    parameterSetId: states-april-2020
    start: 2020-03-01
    days: 365
    parameters: [{ name: at_risk, value: 0.5813 }, { name: beta, value: 1.11 }]
  states-mg:
    <<: *state
    name: Minas Gerais
    regionId: BR-MG
    parameters:
      [{ name: N, value: 21168791 }, { name: at_risk, value: 0.5763 }, { name: beta, value: 1.14 }]
  states-rj:
    <<: *state
    name: Rio de Janeiro
    regionId: BR-RJ
    parameters: [{ name: at_risk, value: 0.5891 }, { name: beta, value: 1.49 }]
  states-rs:
    <<: *state
    name: Rio Grande do Sul
    regionId: BR-RS
    parameters: [{ name: at_risk, value: 0.5955 }, { name: beta, value: 1.54 }]
  states-sc:
    <<: *state
    name: Santa Catarina
    regionId: BR-SC
    parameters: [{ name: at_risk, value: 0.5772 }, { name: beta, value: 1.14 }]
  states-df:
    <<: *state
    name: Distrito Federal
    regionId: BR-DF
    parameters: [{ name: at_risk, value: 0.5517 }, { name: beta, value: 1.23 }]
  states-go:
    <<: *state
    name: Goiás
    regionId: BR-GO
    parameters: [{ name: at_risk, value: 0.5421 }, { name: beta, value: 1.07 }]
  states-ms:
    <<: *state
    name: Mato Grosso do Sul
    regionId: BR-MS
    parameters: [{ name: at_risk, value: 0.532 }, { name: beta, value: 1.1 }]
  states-ce:
    <<: *state
    name: Ceará
    regionId: BR-CE
    parameters: [{ name: at_risk, value: 0.5215 }, { name: beta, value: 1.57 }]
  states-ba:
    <<: *state
    name: Bahia
    regionId: BR-BA
    parameters: [{ name: at_risk, value: 0.5351 }, { name: beta, value: 1.43 }]
  states-am:
    <<: *state
    name: Amazonas
    regionId: BR-AM
    parameters: [{ name: at_risk, value: 0.4297 }, { name: beta, value: 1.17 }]
  states-pa:
    <<: *state
    name: Pará
    regionId: BR-PA
    parameters: [{ name: at_risk, value: 0.46 }, { name: beta, value: 1.22 }]

comparisons:
  twelve-states:
    name: How high would the peak be in twelve Brazilian states?
    description: Peaks and beds from each state's R0 of April 2020. Read the heights, since the dates are arbitrary.
    scenarioIds:
      [
        states-sp,
        states-mg,
        states-rj,
        states-rs,
        states-sc,
        states-df,
        states-go,
        states-ms,
        states-ce,
        states-ba,
        states-am,
        states-pa,
      ]
    charts: [{ output: icu }, { output: ward }]
    fitIds: [to-11-april, to-2-april, to-28-march, to-24-march]
    text: &text |
      Ribeiro's technical note fitted an SIR model to each state's confirmed cases up to 11 April
      2020, with only those aged 30 or more at risk. It put 15% of the infectious in wards and 5% in
      intensive care.

      The peak and the total follow from R0 and the population alone, and both reproduce closely
      from the R0 that the note prints. **The dates on these charts mean nothing**: the note gives
      no recovery rate, so we set it to 1 a day and start every state on 1 March. Its peak windows
      can't be recomputed.

      **R0 itself does not reproduce.** Early growth determines only the difference between
      transmission and recovery, and R0 is their ratio. It is undetermined in every state at each of
      our four cut-off dates. Where our value is near the note's, that is no confirmation, since it
      depends on the bounds that we chose. The same doubt hangs over every peak, window and count of
      beds in the fits' tables.

      Like the note, we fit by L-BFGS-B and by simulated annealing, for 15,000 moves or more, and
      keep the better. The note took its earlier values of R0 from fits by L-BFGS-B alone. Its two
      dates in March are illegible in our copy, so 24 and 28 March are ours.
    # prettier-ignore
    claims:
      - { group: Peak of the infectious, label: São Paulo, published: 140000, figure: PEAK, scenarioId: states-sp, output: I }
      - { group: Peak of the infectious, label: Minas Gerais, published: 101000, figure: PEAK, scenarioId: states-mg, output: I }
      - { group: Peak of the infectious, label: Rio de Janeiro, published: 613000, figure: PEAK, scenarioId: states-rj, output: I }
      - { group: Peak of the infectious, label: Rio Grande do Sul, published: 476000, figure: PEAK, scenarioId: states-rs, output: I }
      - { group: Peak of the infectious, label: Santa Catarina, published: 34000, figure: PEAK, scenarioId: states-sc, output: I }
      - { group: Peak of the infectious, label: Distrito Federal, published: 32000, figure: PEAK, scenarioId: states-df, output: I }
      - { group: Peak of the infectious, label: Goiás, published: 8000, figure: PEAK, scenarioId: states-go, output: I }
      - { group: Peak of the infectious, label: Mato Grosso do Sul, published: 6800, figure: PEAK, scenarioId: states-ms, output: I }
      - { group: Peak of the infectious, label: Ceará, published: 364000, figure: PEAK, scenarioId: states-ce, output: I }
      - { group: Peak of the infectious, label: Bahia, published: 404000, figure: PEAK, scenarioId: states-ba, output: I }
      - { group: Peak of the infectious, label: Amazonas, published: 20000, figure: PEAK, scenarioId: states-am, output: I }
      - { group: Peak of the infectious, label: Pará, published: 63000, figure: PEAK, scenarioId: states-pa, output: I }
      - { group: Total infected, label: São Paulo, published: 5200000, figure: VALUE, scenarioId: states-sp, output: cumulative }
      - { group: Total infected, label: Minas Gerais, published: 2900000, figure: VALUE, scenarioId: states-mg, output: cumulative }
      - { group: Total infected, label: Rio de Janeiro, published: 5700000, figure: VALUE, scenarioId: states-rj, output: cumulative }
      - { group: Total infected, label: Rio Grande do Sul, published: 4100000, figure: VALUE, scenarioId: states-rs, output: cumulative }
      - { group: Total infected, label: Santa Catarina, published: 1000000, figure: VALUE, scenarioId: states-sc, output: cumulative }
      - { group: Total infected, label: Distrito Federal, published: 590000, figure: VALUE, scenarioId: states-df, output: cumulative }
      - { group: Total infected, label: Goiás, published: 490000, figure: VALUE, scenarioId: states-go, output: cumulative }
      - { group: Total infected, label: Mato Grosso do Sul, published: 271000, figure: VALUE, scenarioId: states-ms, output: cumulative }
      - { group: Total infected, label: Ceará, published: 2900000, figure: VALUE, scenarioId: states-ce, output: cumulative }
      - { group: Total infected, label: Bahia, published: 4200000, figure: VALUE, scenarioId: states-ba, output: cumulative }
      - { group: Total infected, label: Amazonas, published: 496000, figure: VALUE, scenarioId: states-am, output: cumulative }
      - { group: Total infected, label: Pará, published: 1300000, figure: VALUE, scenarioId: states-pa, output: cumulative }
      - { group: R0 refitted to 11 April, label: São Paulo, published: 1.11, figure: FIT_PARAMETER, fitId: to-11-april, parameter: R0, regionId: BR-SP }
      - { group: R0 refitted to 11 April, label: Minas Gerais, published: 1.14, figure: FIT_PARAMETER, fitId: to-11-april, parameter: R0, regionId: BR-MG }
      - { group: R0 refitted to 11 April, label: Rio de Janeiro, published: 1.49, figure: FIT_PARAMETER, fitId: to-11-april, parameter: R0, regionId: BR-RJ }
      - { group: R0 refitted to 11 April, label: Rio Grande do Sul, published: 1.54, figure: FIT_PARAMETER, fitId: to-11-april, parameter: R0, regionId: BR-RS }
      - { group: R0 refitted to 11 April, label: Santa Catarina, published: 1.14, figure: FIT_PARAMETER, fitId: to-11-april, parameter: R0, regionId: BR-SC }
      - { group: R0 refitted to 11 April, label: Distrito Federal, published: 1.23, figure: FIT_PARAMETER, fitId: to-11-april, parameter: R0, regionId: BR-DF }
      - { group: R0 refitted to 11 April, label: Goiás, published: 1.07, figure: FIT_PARAMETER, fitId: to-11-april, parameter: R0, regionId: BR-GO }
      - { group: R0 refitted to 11 April, label: Mato Grosso do Sul, published: 1.1, figure: FIT_PARAMETER, fitId: to-11-april, parameter: R0, regionId: BR-MS }
      - { group: R0 refitted to 11 April, label: Ceará, published: 1.57, figure: FIT_PARAMETER, fitId: to-11-april, parameter: R0, regionId: BR-CE }
      - { group: R0 refitted to 11 April, label: Bahia, published: 1.43, figure: FIT_PARAMETER, fitId: to-11-april, parameter: R0, regionId: BR-BA }
      - { group: R0 refitted to 11 April, label: Amazonas, published: 1.17, figure: FIT_PARAMETER, fitId: to-11-april, parameter: R0, regionId: BR-AM }
      - { group: R0 refitted to 11 April, label: Pará, published: 1.22, figure: FIT_PARAMETER, fitId: to-11-april, parameter: R0, regionId: BR-PA }
      - { group: R0 refitted to 2 April, label: São Paulo, published: 1.28, figure: FIT_PARAMETER, fitId: to-2-april, parameter: R0, regionId: BR-SP }
      - { group: R0 refitted to 2 April, label: Minas Gerais, published: 1.6, figure: FIT_PARAMETER, fitId: to-2-april, parameter: R0, regionId: BR-MG }
      - { group: R0 refitted to 2 April, label: Rio de Janeiro, published: 1.32, figure: FIT_PARAMETER, fitId: to-2-april, parameter: R0, regionId: BR-RJ }
      - { group: R0 refitted to 2 April, label: Rio Grande do Sul, published: 1.67, figure: FIT_PARAMETER, fitId: to-2-april, parameter: R0, regionId: BR-RS }
      - { group: R0 refitted to 2 April, label: Santa Catarina, published: 1.63, figure: FIT_PARAMETER, fitId: to-2-april, parameter: R0, regionId: BR-SC }
      - { group: R0 refitted to 2 April, label: Distrito Federal, published: 1.59, figure: FIT_PARAMETER, fitId: to-2-april, parameter: R0, regionId: BR-DF }
      - { group: R0 refitted to 2 April, label: Goiás, published: 1.39, figure: FIT_PARAMETER, fitId: to-2-april, parameter: R0, regionId: BR-GO }
      - { group: R0 refitted to 2 April, label: Mato Grosso do Sul, published: 1.23, figure: FIT_PARAMETER, fitId: to-2-april, parameter: R0, regionId: BR-MS }
      - { group: R0 refitted to 2 April, label: Ceará, published: 1.4, figure: FIT_PARAMETER, fitId: to-2-april, parameter: R0, regionId: BR-CE }
      - { group: R0 refitted to 2 April, label: Bahia, published: 1.51, figure: FIT_PARAMETER, fitId: to-2-april, parameter: R0, regionId: BR-BA }
      - { group: R0 refitted to 2 April, label: Amazonas, published: 1.84, figure: FIT_PARAMETER, fitId: to-2-april, parameter: R0, regionId: BR-AM }
      - { group: R0 refitted to 2 April, label: Pará, published: 1.74, figure: FIT_PARAMETER, fitId: to-2-april, parameter: R0, regionId: BR-PA }
    translations:
      pt-BR:
        How high would the peak be in twelve Brazilian states?: >-
          Qual seria a altura do pico em doze estados brasileiros?
        Peaks and beds from each state's R0 of April 2020. Read the heights, since the dates are arbitrary.:
          >-
          Picos e leitos a partir do R0 de cada estado em abril de 2020. Leia as alturas, pois as
          datas são arbitrárias.
        Twelve states, April 2020: Doze estados, abril de 2020
        Ribeiro, Cedeplar/UFMG technical note 04/2020, for the shares in beds.: >-
          Ribeiro, nota técnica 04/2020 do Cedeplar/UFMG, para as taxas de internação.
        Cases in Brazil's states: Casos nos estados do Brasil
        Twelve states, to 11 April 2020: Doze estados, até 11 de abril de 2020
        Twelve states, to 2 April 2020: Doze estados, até 2 de abril de 2020
        Twelve states, to 28 March 2020: Doze estados, até 28 de março de 2020
        Twelve states, to 24 March 2020: Doze estados, até 24 de março de 2020
        Peak of the infectious: Pico de infecciosos
        Total infected: Total de infectados
        R0 refitted to 11 April: R0 reajustado até 11 de abril
        R0 refitted to 2 April: R0 reajustado até 2 de abril
        São Paulo: São Paulo
        Minas Gerais: Minas Gerais
        Rio de Janeiro: Rio de Janeiro
        Rio Grande do Sul: Rio Grande do Sul
        Santa Catarina: Santa Catarina
        Distrito Federal: Distrito Federal
        Goiás: Goiás
        Mato Grosso do Sul: Mato Grosso do Sul
        Ceará: Ceará
        Bahia: Bahia
        Amazonas: Amazonas
        Pará: Pará
        *text : |
          A nota técnica de Ribeiro ajustou um modelo SIR aos casos confirmados de cada estado até
          11 de abril de 2020, considerando em risco apenas quem tem 30 anos ou mais. Ela supôs 15%
          dos infecciosos em enfermaria e 5% em terapia intensiva.

          O pico e o total decorrem apenas do R0 e da população, e ambos se reproduzem de perto com
          o R0 que a nota publica. **As datas destes gráficos nada significam**: a nota não informa
          a taxa de recuperação, por isso a fixamos em 1 por dia e iniciamos todos os estados em 1º
          de março. As janelas de pico da nota não podem ser recalculadas.

          **O próprio R0 não se reproduz.** O crescimento inicial determina apenas a diferença entre
          transmissão e recuperação, e o R0 é a razão entre elas. Ele fica indeterminado em todos os
          estados, em cada uma das nossas quatro datas de corte. Quando nosso valor fica perto do da
          nota, isso não o confirma, pois ele depende dos limites que escolhemos. A mesma dúvida
          vale para cada pico, janela e número de leitos nas tabelas dos ajustes.

          Como a nota, ajustamos por L-BFGS-B e por recozimento simulado, com 15.000 passos ou mais,
          e ficamos com o melhor. A nota tirou seus valores anteriores de R0 de ajustes feitos só
          por L-BFGS-B. Suas duas datas de março estão ilegíveis em nossa cópia, de modo que 24 e 28
          de março são escolha nossa.

publications:
  twelve-states: { comparisonId: twelve-states }
