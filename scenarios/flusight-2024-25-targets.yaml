# FluSight's categories of change in 2024-25, in the states and the District of Columbia, with our models among the teams.
# --target scores either peak instead, and --target "wk inc flu hosp" --score energy the trajectories.
# Needs a clone of https://github.com/cdcepi/FluSight-forecast-hub, beside this file or in --data-dir.
data: {hub: FluSight-forecast-hub}
target: wk flu hosp rate change
derived-targets:
  wk flu hosp rate change:
    from: wk inc flu hosp
    as: change
    least-count: 10
    stable: [0.3, 0.5, 0.7, 1] # per 100,000, at horizons 0 to 3
    large: [1.7, 3, 4, 5]
  peak week inc flu hosp: {from: wk inc flu hosp, as: peak-week}
  peak inc flu hosp: {from: wk inc flu hosp, as: peak-size}
origins: {from: 2024-11-23, to: 2025-05-31}
locations: {exclude: [US, 72]}
outcomes: 2025-06-28
models:
  - teams
  - {id: pooled, type: pooled, learn-from: [fluview-2010-20]}
  - {id: pooled-alone, type: pooled}
  - flat
