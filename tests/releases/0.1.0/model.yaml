format: 1
id: kept
name: SIRS with a seasonal rate
population: N
compartments:
  S: N - I
  I: 10
  R: 0
parameters:
  N: { default: 10000, min: 1, max: 1e9 }
  beta: { default: 0.4, min: 0, max: 5 }
expressions:
  season: 1 + 0.2 * cos(t / 58)
flows:
  - { from: S, to: I, rate: "if(I > 1000, 0.9, 1) * season * beta * S * I / N" }
  - { from: I, to: R, rate: I / 5 }
  - { from: R, to: S, rate: R / 90 }
outputs:
  icu: { formula: "0.02 * delay(I, 4)", capacity: icu }
