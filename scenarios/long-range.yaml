# yaml-language-server: $schema=scenario.schema.json
# Peaks and final sizes in the first wave. The record that `forecast` prints beside its long-range figures is this study's.
data:
  dataset: jhu-2020-06
origins: {step: 3}
long-range: true
models:
  - {id: gompertz, type: gompertz, since: wave}
  - {id: rt, type: rt, since: wave}
  - {id: rt-extended, type: rt, extended: true, since: wave}
  - {id: scir, type: scir, since: wave}
