name: java-example
data:
  file: ../../scenarios/data/first-wave.csv
models:
  - growth
  - {id: growth-week, type: calibrated, model: {type: growth, days: 7}}
  - flat
