# yaml-language-server: $schema=scenario.schema.json
# Fig. 2 of Castro et al. (2020): Spain up to 30 March, and the same fit at each origin before. The posterior is in fits.csv.
data:
  dataset: spain-2020-03-31
target: active
locations:
  include: [Spain]
origins: {threshold: 1, complete: false, to: 2020-03-30}
# The paper's text says 11 March, but its figures come from the 11th row of its data.
confinement: {Spain: 2020-03-08}
models:
  - scir
  - {id: scir-anchored, type: scir, anchor: last}
  - flat
