# yaml-language-server: $schema=scenario.schema.json
# What the published models gain in autumn 2020 from fitting the current wave alone, in the largest epidemics.
data:
  dataset: ecdc-2020-12-14
locations:
  total-above: 100000
origins: {from: 2020-10-01, step: 7}
models:
  - {id: gompertz, type: gompertz-last-three, since: [start, wave]}
  - {id: rt-basic, type: rt, since: [start, wave]}
  - {id: rt-extended, type: rt, extended: true, since: [start, wave]}
  - {id: scir, type: scir, since: [start, wave]}
  - flat
