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
    description: With sigma at 1, which gives the fewest deaths.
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
    charts: [{ output: tested_positive }, { output: D }, { output: icu }]
    fitIds: [refit]
    text: |
      Barbosa, Pires, Oliveira and Takahashi let people react to how full the city's 195 ICU beds
      are. Transmission steps down through five bands of occupancy:

      | ICU occupancy | beds in use | transmission, as printed |
      | --- | --- | --- |
      | up to 20% | up to 39 | 0.1875 |
      | to 30% | to 58 | 0.0625 |
      | to 85% | to 165 | 0.0562 |
      | to 99% | to 193 | 0.0468 |
      | above | more | 0 |

      The beds that people react to are the model's parameter `beds`. The line on the ICU chart is
      the region's beds, so to try another capacity, change both.

      **As printed, the model does not match the city's record**, which is the table's published
      column for cases and deaths. It gives far too few positive tests and far too many deaths. The
      paper omits sigma, the share of ward patients who recover, and we assume 85%. Even with no
      deaths in wards, the deaths are too many.

      The refit frees six parameters in a local search. It comes much nearer, but only by having
      most mild cases tested, where the paper has 1%. Its ICU curve was fitted to no count of beds.
      The paper's formula for positive tests drops people once they recover, so it can fall,
      which the city's running total doesn't.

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

publications:
  juiz-de-fora-first-wave: { comparisonId: juiz-de-fora-first-wave }
