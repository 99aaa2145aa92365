# yaml-language-server: $schema=scenario.schema.json
# Alvarez (2020): whether fixing M at the lockdowns' typical value helps early on, before the data can show it.
data:
  file: data/first-wave.csv
origins: {min-days: 10, to: 2020-03-31}
baseline: rt-basic
models:
  - rt-basic
  - {id: rt-fixed, type: rt, effectiveness: 1.55}
