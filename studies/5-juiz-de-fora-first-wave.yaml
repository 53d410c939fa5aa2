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
    name: As printed, no deaths in wards
    description: The value of sigma that is kindest to the paper.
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
    fitIds: [refit]
    text: |
      @5
    claims:
      - {
          group: As printed against the record of 28 October,
          label: Tested positive,
          published: 6954,
          figure: VALUE,
          scenarioId: juiz-de-fora-as-printed,
          output: tested_positive,
          date: 2020-10-28,
        }
      - {
          group: As printed against the record of 28 October,
          label: Deaths,
          published: 257,
          figure: VALUE,
          scenarioId: juiz-de-fora-as-printed,
          output: D,
          date: 2020-10-28,
        }
      - {
          group: With no deaths in wards,
          label: Tested positive,
          published: 6954,
          figure: VALUE,
          scenarioId: juiz-de-fora-no-ward-deaths,
          output: tested_positive,
          date: 2020-10-28,
        }
      - {
          group: With no deaths in wards,
          label: Deaths,
          published: 257,
          figure: VALUE,
          scenarioId: juiz-de-fora-no-ward-deaths,
          output: D,
          date: 2020-10-28,
        }
      - {
          group: Refitted,
          label: Tested positive,
          published: 6954,
          figure: VALUE,
          scenarioId: juiz-de-fora-refitted,
          output: tested_positive,
          date: 2020-10-28,
        }
      - {
          group: Refitted,
          label: Deaths,
          published: 257,
          figure: VALUE,
          scenarioId: juiz-de-fora-refitted,
          output: D,
          date: 2020-10-28,
        }
      - {
          group: Refitted,
          label: beta_1,
          published: 0.1875,
          figure: FIT_PARAMETER,
          fitId: refit,
          parameter: beta_1,
        }
      - {
          group: Refitted,
          label: beta_2,
          published: 0.0625,
          figure: FIT_PARAMETER,
          fitId: refit,
          parameter: beta_2,
        }
      - {
          group: Refitted,
          label: Share tested,
          published: 0.01,
          figure: FIT_PARAMETER,
          fitId: refit,
          parameter: tested_share,
        }

publications:
  juiz-de-fora-first-wave: { comparisonId: juiz-de-fora-first-wave }
