# yaml-language-server: $schema=scenario.schema.json
# The dark bars of Fig. 7B of Català et al. (2020): every filter's point, inside the constant filter's interval width.
data:
  dataset: ecdc-2020-04-11
locations:
  total-above: 1000
origins:
  min-days: 4
  complete: false
models:
  - {id: equal, type: gompertz, filter: [constant, linear, parabolic, last-three], ladder: true, width: constant}
