# yaml-language-server: $schema=scenario.schema.json
# Figs. 6 and 7 of Català et al. (2020): the four filters on the ECDC file of the paper's date, by the daily report's rules.
data:
  dataset: ecdc-2020-04-11
locations:
  total-above: 1000
origins:
  min-days: 4
  complete: false
models:
  - {id: gompertz-constant, type: gompertz, filter: constant, ladder: true}
  - {id: gompertz-linear, type: gompertz, filter: linear, ladder: true}
  - {id: gompertz-parabolic, type: gompertz, filter: parabolic, ladder: true}
  - {id: gompertz-last-three, type: gompertz, filter: last-three, ladder: true}
