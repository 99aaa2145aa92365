# yaml-language-server: $schema=scenario.schema.json
# The vintages scenario with hindsight: each origin sees the final figures.
data:
  dataset: jhu-vintages-2020
  hindsight: true
locations:
  total-above: 1000
origins:
  from: 2020-03-27  # the first snapshot
