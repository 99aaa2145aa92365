# yaml-language-server: $schema=scenario.schema.json
# The test of the widened intervals: learnt from long-range.yaml, whose data end on 13 June, and tried from July on.
data:
  dataset: ecdc-2020-12-14
locations:
  total-above: 10000
origins: {from: 2020-07-01, step: 7}
long-range: true
models:
  - {id: gompertz, type: gompertz, since: wave}
  - {id: rt, type: rt, since: wave}
  - {id: rt-extended, type: rt, extended: true, since: wave}
  - {id: scir, type: scir, since: wave}
