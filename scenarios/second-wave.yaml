# yaml-language-server: $schema=scenario.schema.json
# The recommended forecaster beside its members and the three published families fitted to the current wave,
# from July to December 2020.
data:
  dataset: ecdc-2020-12-14
locations:
  total-above: 1000
origins:
  from: 2020-07-01
models:
  - gompertz-last-three
  - {id: gompertz-wave, type: gompertz-last-three, since: wave}
  - {id: rt-basic-wave, type: rt-basic, since: wave}
  - {id: rt-extended-wave, type: rt-extended, since: wave}
  - {id: scir-wave, type: scir, since: wave}
  - flat
  - trend
  - ensemble
  - pooled
