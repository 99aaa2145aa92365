# yaml-language-server: $schema=scenario.schema.json
# The second wave again, for deaths.
data:
  dataset: ecdc-2020-12-14
target: deaths
locations:
  total-above: 1000
origins:
  from: 2020-07-01
models: [gompertz-last-three, flat, trend, ensemble]
