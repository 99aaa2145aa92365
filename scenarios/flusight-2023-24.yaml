# CDC's FluSight season of 2023-24, scored as CDC scored it, with our models among the teams.
# Needs a clone of https://github.com/cdcepi/FluSight-forecast-hub, beside this file or in --data-dir.
data: {hub: FluSight-forecast-hub}
target: wk inc flu hosp
origins: {from: 2023-10-14, to: 2024-05-04}
locations: {exclude: [US]}
outcomes: 2024-04-27
models:
  - teams
  - {id: pooled, type: pooled, learn-from: [fluview-2010-20]}
  - {id: pooled-alone, type: pooled}
  - flat
