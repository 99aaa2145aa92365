# CDC's FluSight season of 2024-25 in the states and the District of Columbia, with our models among the teams.
# Needs a clone of https://github.com/cdcepi/FluSight-forecast-hub, beside this file or in --data-dir.
data: {hub: FluSight-forecast-hub}
target: wk inc flu hosp
origins: {from: 2024-11-23, to: 2025-05-31}
locations: {exclude: [US, 72]}
outcomes: 2025-06-28
models:
  - teams
  - {id: pooled, type: pooled, learn-from: [fluview-2010-20]}
  - {id: pooled-alone, type: pooled}
  - flat
