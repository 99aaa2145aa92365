# yaml-language-server: $schema=scenario.schema.json
# The published models, the baselines and our own on every country that had passed 1,000 cases by 13 June 2020.
data:
  dataset: jhu-2020-06
locations:
  total-above: 1000
models: [gompertz-constant, gompertz-linear, gompertz-parabolic, gompertz-last-three, rt-basic, rt-extended, scir,
  scir-anchored, flat, trend, ensemble, pooled]
