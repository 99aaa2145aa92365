# Daily running totals, forecast as each week's new cases.
name: weekly-example
data:
  file: ../../scenarios/data/first-wave.csv
target: new-cases
period: week
horizons: 2
