# yaml-language-server: $schema=scenario.schema.json
# Every preset on every country that had passed 1,000 cases by 13 June 2020.
data:
  dataset: jhu-2020-06
locations:
  total-above: 1000
