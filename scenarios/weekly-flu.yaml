# yaml-language-server: $schema=scenario.schema.json
# Weekly influenza admissions by US state, as finally published, 1 to 4 weeks ahead over the last two seasons.
data:
  dataset: flusight-2025-06
locations:
  exclude: [US]
origins:
  from: 2023-10-07
models: [gompertz-last-three, flat, trend, ensemble, pooled]
