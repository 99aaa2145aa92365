# yaml-language-server: $schema=scenario.schema.json
# Each origin sees the figures as they stood on that day. The data set cannot be downloaded; see docs/data.md.
data:
  dataset: jhu-vintages-2020
locations:
  total-above: 1000
origins:
  from: 2020-03-27  # the first snapshot
