data:
  file: admissions.csv
  where: {Age group: Total}
baseline: flat
models:
  - id: momentum
    type: calibrated
    model: {type: command, command: [python3, momentum.py], kinds: [new], periods: [week]}
  - flat
  - trend
  - ensemble
