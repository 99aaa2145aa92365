name: python-example
data:
  file: ../../scenarios/data/first-wave.csv
models:
  - {id: drift, type: command, command: [python3, drift.py]}
  - {id: drift-calibrated, type: calibrated, model: drift}   # gives it intervals
  - flat
