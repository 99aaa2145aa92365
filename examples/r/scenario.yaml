# Needs R with the packages forecast and jsonlite.
name: r-example
data:
  file: ../../scenarios/data/first-wave.csv
origins: {step: 7}
models:
  - {id: ets, type: command, command: [Rscript, ets.R]}
  - ensemble
