# A model written for CHAP, beside Hindcast's own, on made-up monthly data.
name: chap-example
data:
  file: cases.csv
origins:
  from: 2022-01-01
models:
  - {id: same-month, type: command, command: [python3, chap.py, model, cases.csv], joint: true, kinds: [new], periods: [month]}
  - seasonal
  - pooled
