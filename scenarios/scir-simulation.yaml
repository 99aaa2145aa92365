# yaml-language-server: $schema=scenario.schema.json
# Fig. 4 of Castro et al. (2020): the fit to noiseless data from the model's own equations, up to the day of its Fig. 2.
data:
  file: data/scir-simulation.csv
target: active
origins: {threshold: 1, from: 2020-03-30, to: 2020-03-30}
horizons: 28
confinement: {Simulation: 2020-03-08}
models:
  - {id: scir, type: scir, draws: 20000}
