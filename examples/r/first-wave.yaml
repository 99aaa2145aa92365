# R's ets on the origins of the first-wave scenario; it takes a minute or two.
name: r-first-wave
data:
  dataset: jhu-2020-06
locations:
  total-above: 1000
models:
  - {id: ets, type: command, command: [Rscript, ets.R]}
  - ensemble
