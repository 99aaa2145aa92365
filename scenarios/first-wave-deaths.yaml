# yaml-language-server: $schema=scenario.schema.json
# The same for deaths, in every country that had passed 1,000 of them, with r(t) under both of its paper's delays.
data:
  dataset: jhu-2020-06
target: deaths
locations:
  total-above: 1000
models:
  - gompertz-constant
  - gompertz-linear
  - gompertz-parabolic
  - gompertz-last-three
  - rt-basic
  - rt-extended
  - {id: rt-basic-gammas, type: rt, delay: death-gammas}
  - flat
  - trend
  - ensemble
