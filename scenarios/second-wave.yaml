# yaml-language-server: $schema=scenario.schema.json
# The recommended forecaster beside its members, from July to December 2020.
data:
  dataset: ecdc-2020-12-14
locations:
  total-above: 1000
origins:
  from: 2020-07-01
models: [gompertz-last-three, flat, trend, ensemble]
