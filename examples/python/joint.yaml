name: joint-example
data:
  file: ../../scenarios/data/first-wave.csv
target: new-cases
period: week
horizons: 2
models:
  - {id: shared, type: command, command: [python3, shared_growth.py], joint: true, kinds: [new], periods: [week]}
  - {id: shared-calibrated, type: calibrated, model: shared}   # gives it intervals
  - flat
