# Does rain help? The same program runs without it and with it, on made-up monthly data.
name: covariates-example
data:
  file: ../chap/cases.csv
covariates:
  rain: {column: rainfall}
models:
  - {id: mine, type: command, command: [python3, rain.py], kinds: [new], periods: [month], covariates: [[], [rain]]}
