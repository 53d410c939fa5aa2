observations:
  world: &jhu
    name: The world's cases
    regionId: WORLD
    series: [cases_cumulative]
    on: 2020-03-27
    publisher: jhu
  south-korea:
    <<: *jhu
    name: South Korea's cases, deaths and recoveries
    regionId: KR
    series: &totals [cases_cumulative, deaths_cumulative, recovered_cumulative]
  italy:
    name: Italy's cases, deaths and beds
    regionId: IT
    series: [active, deaths_cumulative, ward_occupied, icu_occupied]
    on: 2020-03-24
    publisher: dpc
  brazil:
    name: Brazil's cases, deaths and recoveries
    regionId: BR
    series: *totals
    on: 2020-03-27
    publisher: wcota

fits:
  italy-fit:
    <<:
      - &italy
        datasetId: italy
        start: 2020-02-24
        window: { last: 2020-03-24 }
      - &method
        modelId: sird-notified
        series: [{ output: notified }, { output: D }]
        inputs: [{ name: world_infected, datasetId: world, series: cases_cumulative }]
        objective: RELATIVE_ERROR
        draws: 50
        free:
          - { name: b, lower: 0.05, upper: 1 }
          - { name: r, lower: 0, upper: 1 }
          - { name: t_i, lower: 0, upper: 7 }
          - { name: t_f, lower: 8, upper: 30 }
          - { name: theta, lower: 0.01, upper: 1 }
          - { name: m, lower: 0.01, upper: 0.034 }
          - { name: tau1, lower: 2, upper: 14 }
          - { name: tau2, lower: 6, upper: 22 }
          - { name: tau3, lower: 7, upper: 17 }
          - { name: e, lower: 0, upper: 0.001 }
    name: Italy, to 24 March 2020
    laterStages:
      - series: [{ output: ward }, { output: icu }]
        objective: SUM_OF_SQUARES
        free: [{ name: h, lower: 0, upper: 1 }, { name: c, lower: 0, upper: 1 }]
  south-korea-fit: &south-korea
    <<: *method
    name: South Korea, to 21 March 2020
    datasetId: south-korea
    start: 2020-02-15
    window: { last: 2020-03-21 }
  brazil-fit: &brazil
    <<: *method
    name: Brazil, to 27 March 2020
    datasetId: brazil
    start: 2020-02-26
    window: { last: 2020-03-27 }
  italy-check:
    <<: [*italy, *method]
    name: Italy, 20 days fitted and 10 predicted
    backtest: { cutOffs: [2020-03-14], days: 10 }
  south-korea-check:
    <<: *south-korea
    name: South Korea, 20 days fitted and 10 predicted
    backtest: { cutOffs: [2020-03-05], days: 10 }
  brazil-check:
    <<: *brazil
    name: Brazil, 20 days fitted and 10 predicted
    series: [{ output: notified }]
    backtest: { cutOffs: [2020-03-16], days: 10 }

parameterSets:
  italy-march-2020: &published
    name: Italy, March 2020
    description: As published, but with no imported cases, which need a worldwide series.
    modelId: sird-notified
    origin: PUBLISHED
    source: Technical note on Covid-19 in Brazil, Minas Gerais and Juiz de Fora, March 2020.
    values:
      - { name: b, value: 0.269 }
      - { name: r, value: 0.535 }
      - { name: t_i, value: 7 }
      - { name: t_f, value: 28 }
      - { name: theta, value: 0.0826 }
      - { name: m, value: 0.0334 }
      - { name: tau1, value: 13.9 }
      - { name: tau2, value: 7.5 }
      - { name: tau3, value: 16.9 }
      - { name: h, value: 0.534 }
      - { name: c, value: 0.085 }
      - { name: notified0, value: 221 }
      - { name: D0, value: 7 }
  south-korea-march-2020:
    <<: *published
    name: South Korea, March 2020
    values:
      - { name: b, value: 0.56 }
      - { name: r, value: 0.057 }
      - { name: t_i, value: 0 }
      - { name: t_f, value: 23 }
      - { name: theta, value: 0.846 }
      - { name: m, value: 0.0141 }
      - { name: tau1, value: 12.9 }
      - { name: tau2, value: 9.8 }
      - { name: tau3, value: 9.9 }
      - { name: notified0, value: 19 }

scenarios:
  italy-published:
    name: Italy
    regionId: IT
    parameterSetId: italy-march-2020
    start: 2020-02-24
    days: 32
  south-korea-published:
    name: South Korea
    regionId: KR
    parameterSetId: south-korea-march-2020
    start: 2020-02-15
    days: 41
  brazil-published:
    name: Brazil
    regionId: BR
    parameterSetId: brazil-march-2020
    start: 2020-02-26
    days: 30

comparisons:
  three-countries:
    name: Italy, South Korea and Brazil in March 2020
    description: One model fitted to three epidemics, and how well it saw ten days ahead.
    scenarioIds: [italy-published, south-korea-published, brazil-published]
    charts: [{ output: notified }, { output: D }]
    fitIds: [italy-fit, south-korea-fit, brazil-fit, italy-check, south-korea-check, brazil-check]
    text: &text |
      Part of [the study of relaxed isolation](/p/brazil-relaxed-isolation). The curves use the
      note's parameters for each country, with no imported cases. The fits repeat its method on
      today's copies of the data: ten parameters by differential evolution on relative error, and
      then Italy's shares in beds by least squares.

      **The parameters do not reproduce, and the data can't make them.** Very different values fit
      about equally well, so nearly all ten are undetermined in every country. Neither the note's
      values nor ours should be quoted as measurements. Italy's shares in beds come out somewhat
      lower than published.

      **Nor does the check.** The note fitted 20 days, predicted 10 more, and reported errors within
      10%. Our worst errors over those days are larger in every country. With parameters this loose,
      fits that agree on 20 days can part ways afterwards. Brazil had no death in its first 20 days,
      so its check fits cases alone.
    # prettier-ignore
    claims:
      - { group: Italy, label: Transmission rate b, published: 0.269, figure: FIT_PARAMETER, fitId: italy-fit, parameter: b }
      - { group: Italy, label: Contacts that remain r, published: 0.535, figure: FIT_PARAMETER, fitId: italy-fit, parameter: r }
      - { group: Italy, label: Share notified theta, published: 0.0826, figure: FIT_PARAMETER, fitId: italy-fit, parameter: theta }
      - { group: Italy, label: Mortality m, published: 0.0334, figure: FIT_PARAMETER, fitId: italy-fit, parameter: m }
      - { group: Italy, label: Share in wards h, published: 0.534, figure: FIT_PARAMETER, fitId: italy-fit, parameter: h }
      - { group: Italy, label: Share in ICU c, published: 0.085, figure: FIT_PARAMETER, fitId: italy-fit, parameter: c }
      - { group: Italy, label: Relative error of the fit, figure: FIT_OBJECTIVE, fitId: italy-fit }
      - { group: Italy, label: Worst 10-day error in cases, published: 0.1, figure: FORECAST_ERROR, fitId: italy-check, output: notified }
      - { group: Italy, label: Worst 10-day error in deaths, published: 0.1, figure: FORECAST_ERROR, fitId: italy-check, output: D }
      - { group: South Korea, label: Transmission rate b, published: 0.56, figure: FIT_PARAMETER, fitId: south-korea-fit, parameter: b }
      - { group: South Korea, label: Contacts that remain r, published: 0.057, figure: FIT_PARAMETER, fitId: south-korea-fit, parameter: r }
      - { group: South Korea, label: Share notified theta, published: 0.846, figure: FIT_PARAMETER, fitId: south-korea-fit, parameter: theta }
      - { group: South Korea, label: Mortality m, published: 0.0141, figure: FIT_PARAMETER, fitId: south-korea-fit, parameter: m }
      - { group: South Korea, label: Relative error of the fit, figure: FIT_OBJECTIVE, fitId: south-korea-fit }
      - { group: South Korea, label: Worst 10-day error in cases, published: 0.1, figure: FORECAST_ERROR, fitId: south-korea-check, output: notified }
      - { group: South Korea, label: Worst 10-day error in deaths, published: 0.1, figure: FORECAST_ERROR, fitId: south-korea-check, output: D }
      - { group: Brazil, label: Transmission rate b, published: 0.381, figure: FIT_PARAMETER, fitId: brazil-fit, parameter: b }
      - { group: Brazil, label: Contacts that remain r, published: 0.586, figure: FIT_PARAMETER, fitId: brazil-fit, parameter: r }
      - { group: Brazil, label: Share notified theta, published: 0.0812, figure: FIT_PARAMETER, fitId: brazil-fit, parameter: theta }
      - { group: Brazil, label: Mortality m, published: 0.0138, figure: FIT_PARAMETER, fitId: brazil-fit, parameter: m }
      - { group: Brazil, label: Relative error of the fit, figure: FIT_OBJECTIVE, fitId: brazil-fit }
      - { group: Brazil, label: Worst 10-day error in cases, published: 0.1, figure: FORECAST_ERROR, fitId: brazil-check, output: notified }
    translations:
      pt-BR:
        Italy, South Korea and Brazil in March 2020: Itália, Coreia do Sul e Brasil em março de 2020
        One model fitted to three epidemics, and how well it saw ten days ahead.: >-
          Um mesmo modelo ajustado a três epidemias, e quanto ele acertou dez dias à frente.
        Italy: Itália
        South Korea: Coreia do Sul
        Brazil: Brasil
        Italy, March 2020: Itália, março de 2020
        South Korea, March 2020: Coreia do Sul, março de 2020
        Brazil, March 2020: Brasil, março de 2020
        Technical note on Covid-19 in Brazil, Minas Gerais and Juiz de Fora, March 2020.: >-
          Nota técnica sobre a covid-19 no Brasil, em Minas Gerais e em Juiz de Fora, março de 2020.
        The world's cases: Casos no mundo
        Italy's cases, deaths and beds: Casos, óbitos e leitos da Itália
        South Korea's cases, deaths and recoveries: Casos, óbitos e recuperados da Coreia do Sul
        Brazil's cases, deaths and recoveries: Casos, óbitos e recuperados do Brasil
        Italy, to 24 March 2020: Itália, até 24 de março de 2020
        South Korea, to 21 March 2020: Coreia do Sul, até 21 de março de 2020
        Brazil, to 27 March 2020: Brasil, até 27 de março de 2020
        Italy, 20 days fitted and 10 predicted: Itália, 20 dias ajustados e 10 previstos
        South Korea, 20 days fitted and 10 predicted: >-
          Coreia do Sul, 20 dias ajustados e 10 previstos
        Brazil, 20 days fitted and 10 predicted: Brasil, 20 dias ajustados e 10 previstos
        Transmission rate b: Taxa de transmissão b
        Contacts that remain r: Contatos que restam r
        Share notified theta: Parcela notificada theta
        Mortality m: Letalidade m
        Share in wards h: Parcela em enfermaria h
        Share in ICU c: Parcela em UTI c
        Relative error of the fit: Erro relativo do ajuste
        Worst 10-day error in cases: Pior erro em 10 dias, nos casos
        Worst 10-day error in deaths: Pior erro em 10 dias, nos óbitos
        *text : |
          Parte do [estudo sobre o relaxamento do isolamento](/p/brazil-relaxed-isolation). As
          curvas usam os parâmetros da nota para cada país, sem casos importados. Os ajustes repetem
          o método dela com as cópias atuais dos dados: dez parâmetros por evolução diferencial
          sobre o erro relativo e, depois, as taxas de internação da Itália por mínimos quadrados.

          **Os parâmetros não se reproduzem, e os dados não bastam para isso.** Valores muito
          diferentes se ajustam quase igualmente bem, de modo que quase todos os dez ficam
          indeterminados em todos os países. Nem os valores da nota nem os nossos devem ser citados
          como medidas. As taxas de internação da Itália saem um pouco menores que as publicadas.

          **A validação também não se reproduz.** A nota ajustou 20 dias, previu mais 10 e relatou
          erros de até 10%. Nossos piores erros nesses dias são maiores em todos os países. Com
          parâmetros tão soltos, ajustes que concordam em 20 dias podem divergir depois. O Brasil
          não teve óbitos nos primeiros 20 dias, por isso sua validação ajusta apenas os casos.

publications:
  three-countries: { comparisonId: three-countries, listed: false }
