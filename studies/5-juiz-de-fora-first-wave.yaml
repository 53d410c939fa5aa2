observations:
  juiz-de-fora:
    name: Cases and deaths in Juiz de Fora
    regionId: BR-MG-3136702
    series: [cases_cumulative, deaths_cumulative]
    on: 2020-10-28
    publisher: wcota

fits:
  refit:
    name: Juiz de Fora, refitted to 28 October 2020
    modelId: bed-feedback
    datasetId: juiz-de-fora
    start: 2020-03-27
    window: { last: 2020-10-28 }
    series: [{ output: tested_positive }, { output: D }]
    method: LEAST_SQUARES
    draws: 20
    free:
      - { name: beta_1, lower: 0, upper: 0.5 }
      - { name: beta_2, lower: 0, upper: 0.5 }
      - { name: sigma, lower: 0.5, upper: 1 }
      - { name: eta, lower: 0.3, upper: 1 }
      - { name: tested_share, lower: 0, upper: 1 }
      - { name: severe0_share, lower: 1e-6, upper: 1e-3 }

parameterSets:
  juiz-de-fora-2020:
    name: Juiz de Fora, first wave
    description: The model's defaults are the paper's, but for sigma, which it omits.
    modelId: bed-feedback
    origin: PUBLISHED
    source: Barbosa, Pires, Oliveira and Takahashi, "Primeira onda da Covid-19 em Juiz de Fora, MG, Brasil".
    values:
      - { name: beds, value: 195 }
      - { name: beta_1, value: 0.1875 }
      - { name: beta_2, value: 0.0625 }
      - { name: beta_3, value: 0.0562 }
      - { name: beta_4, value: 0.0468 }
      - { name: beta_5, value: 0 }

scenarios:
  juiz-de-fora-as-printed: &printed
    name: As printed
    description: With our assumption that 85% of ward patients recover.
    regionId: BR-MG-3136702
    parameterSetId: juiz-de-fora-2020
    start: 2020-03-27
    days: 260
  juiz-de-fora-no-ward-deaths:
    <<: *printed
    name: No deaths in wards
    description: As printed, with sigma at 1, which gives the fewest deaths.
    parameters: [{ name: sigma, value: 1 }]
  juiz-de-fora-refitted:
    <<: *printed
    name: Refitted
    description: Six parameters fitted to the city's cases and deaths.
    parameterSetId: refit

comparisons:
  juiz-de-fora-first-wave:
    name: Did full ICU beds hold back Juiz de Fora's first wave?
    description: A model in which people react to ICU occupancy, as printed and refitted to the city's record.
    scenarioIds: [juiz-de-fora-as-printed, juiz-de-fora-no-ward-deaths, juiz-de-fora-refitted]
    charts: [{ output: icu }, { output: tested_positive }, { output: D }]
    occupancyBands:
      - { capacity: ICU, above: 0, label: "Up to 20%: rate 0.1875" }
      - { capacity: ICU, above: 0.2, label: "To 30%: rate 0.0625" }
      - { capacity: ICU, above: 0.3, label: "To 85%: rate 0.0562" }
      - { capacity: ICU, above: 0.85, label: "To 99%: rate 0.0468" }
      - { capacity: ICU, above: 0.99, label: "Above: rate 0" }
    fitIds: [refit]
    text: &text |
      Barbosa, Pires, Oliveira and Takahashi let people react to how full the city's 195 ICU beds
      are. Transmission steps down through the five bands of occupancy that are shaded on the ICU
      chart, each with its rate as printed. Above 99% it stops outside hospital, which is why the
      curves swing about the city's beds. Deaths in wards don't touch the ICU, so there the two
      printed versions lie on one line.

      The beds that people react to are the model's parameter `beds`. The line and the bands on the
      chart follow the region's beds, so to try another capacity, change both.

      **As printed, the model does not match the city's record**, which is the table's published
      column for cases and deaths. It gives far too few positive tests and far too many deaths. The
      paper omits sigma, the share of ward patients who recover, and we assume 85%. Even with no
      deaths in wards, the deaths are too many.

      The refit frees six parameters in a local search. It comes much nearer, but only by having
      most mild cases tested, where the paper has 1%. Its ICU curve was fitted to no count of beds.
      The paper's formula for positive tests drops people once they recover, so it can fall, which
      the city's running total doesn't.

      The paper sees a second wave begin near day 251, which we have not checked: our fit ends on 28
      October.
    # prettier-ignore
    claims:
      - { group: As printed against the record of 28 October, label: Tested positive, published: 6954, figure: VALUE, scenarioId: juiz-de-fora-as-printed, output: tested_positive, date: 2020-10-28 }
      - { group: As printed against the record of 28 October, label: Deaths, published: 257, figure: VALUE, scenarioId: juiz-de-fora-as-printed, output: D, date: 2020-10-28 }
      - { group: With no deaths in wards, label: Tested positive, published: 6954, figure: VALUE, scenarioId: juiz-de-fora-no-ward-deaths, output: tested_positive, date: 2020-10-28 }
      - { group: With no deaths in wards, label: Deaths, published: 257, figure: VALUE, scenarioId: juiz-de-fora-no-ward-deaths, output: D, date: 2020-10-28 }
      - { group: Refitted, label: Tested positive, published: 6954, figure: VALUE, scenarioId: juiz-de-fora-refitted, output: tested_positive, date: 2020-10-28 }
      - { group: Refitted, label: Deaths, published: 257, figure: VALUE, scenarioId: juiz-de-fora-refitted, output: D, date: 2020-10-28 }
      - { group: Refitted, label: beta_1, published: 0.1875, figure: FIT_PARAMETER, fitId: refit, parameter: beta_1 }
      - { group: Refitted, label: beta_2, published: 0.0625, figure: FIT_PARAMETER, fitId: refit, parameter: beta_2 }
      - { group: Refitted, label: Share tested, published: 0.01, figure: FIT_PARAMETER, fitId: refit, parameter: tested_share }
    translations:
      pt-BR:
        Did full ICU beds hold back Juiz de Fora's first wave?: >-
          A lotação das UTIs conteve a primeira onda em Juiz de Fora?
        A model in which people react to ICU occupancy, as printed and refitted to the city's record.:
          >-
          Um modelo em que as pessoas reagem à ocupação das UTIs, como publicado e reajustado ao
          registro da cidade.
        Juiz de Fora: Juiz de Fora
        Juiz de Fora, first wave: Juiz de Fora, primeira onda
        Barbosa, Pires, Oliveira and Takahashi, "Primeira onda da Covid-19 em Juiz de Fora, MG, Brasil".:
          >-
          Barbosa, Pires, Oliveira e Takahashi, "Primeira onda da Covid-19 em Juiz de Fora, MG,
          Brasil".
        Cases and deaths in Juiz de Fora: Casos e óbitos em Juiz de Fora
        Juiz de Fora, refitted to 28 October 2020: Juiz de Fora, reajuste até 28 de outubro de 2020
        As printed: Como publicado
        With our assumption that 85% of ward patients recover.: >-
          Com nossa suposição de que 85% dos pacientes de enfermaria se recuperam.
        No deaths in wards: Sem óbitos na enfermaria
        As printed, with sigma at 1, which gives the fewest deaths.: >-
          Como publicado, com sigma igual a 1, o que dá o menor número de óbitos.
        Refitted: Reajustado
        Six parameters fitted to the city's cases and deaths.: >-
          Seis parâmetros ajustados aos casos e óbitos da cidade.
        "Up to 20%: rate 0.1875": "Até 20%: taxa 0,1875"
        "To 30%: rate 0.0625": "Até 30%: taxa 0,0625"
        "To 85%: rate 0.0562": "Até 85%: taxa 0,0562"
        "To 99%: rate 0.0468": "Até 99%: taxa 0,0468"
        "Above: rate 0": "Acima: taxa 0"
        As printed against the record of 28 October: >-
          Como publicado, contra o registro de 28 de outubro
        With no deaths in wards: Sem óbitos na enfermaria
        Tested positive: Testes positivos
        Deaths: Óbitos
        beta_1: beta_1
        beta_2: beta_2
        Share tested: Parcela testada
        *text : |
          No modelo de Barbosa, Pires, Oliveira e Takahashi, as pessoas reagem à ocupação dos 195
          leitos de UTI da cidade. A transmissão cai em degraus ao longo das cinco faixas de
          ocupação sombreadas no gráfico de UTI, cada uma com sua taxa publicada. Acima de 99%, ela
          cessa fora do hospital, e é por isso que as curvas oscilam em torno dos leitos da cidade.
          Os óbitos na enfermaria não afetam a UTI, de modo que nela as duas versões publicadas
          coincidem.

          Os leitos a que as pessoas reagem são o parâmetro `beds` do modelo. A linha e as faixas do
          gráfico seguem os leitos da região. Para testar outra capacidade, altere ambos.

          **Tal como publicado, o modelo não corresponde ao registro da cidade**, que é o que a
          coluna “Publicado” da tabela traz para casos e óbitos. Ele dá testes positivos de menos e
          óbitos demais, por larga margem. O artigo omite sigma, a parcela dos pacientes de
          enfermaria que se recupera, e supomos 85%. Mesmo sem óbitos na enfermaria, o total de
          óbitos fica alto demais.

          O reajuste libera seis parâmetros em uma busca local. Ele chega bem mais perto, mas só
          porque testa a maioria dos casos leves, enquanto o artigo testa 1%. Sua curva de UTI não
          foi ajustada a nenhuma contagem de leitos. A fórmula do artigo para os testes positivos
          deixa de contar quem se recupera e por isso pode cair, o que não acontece com o total
          acumulado da cidade.

          O artigo vê uma segunda onda começar perto do dia 251, o que não conferimos: nosso ajuste
          termina em 28 de outubro.

publications:
  juiz-de-fora-first-wave: { comparisonId: juiz-de-fora-first-wave }
