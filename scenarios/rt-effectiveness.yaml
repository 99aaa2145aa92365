# yaml-language-server: $schema=scenario.schema.json
# Alvarez (2020): M in three strict lockdowns (see fits.csv), and whether fixing it helps in the weeks after they began.
data:
  file: data/first-wave.csv
locations:
  include: [France, Italy, Spain]
origins: {min-days: 21, to: 2020-04-30}
baseline: rt-basic
models:
  - rt-basic
  - {id: rt-fixed, type: rt, effectiveness: [1.4, 1.55, 1.7]}
