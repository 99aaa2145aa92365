# FluSight's latest season in every location. hindcast forecast writes a round's whole submission from it: quantiles,
# trajectories, categories of change and both peaks. The limits of the categories are the hub's since 2024-25.
# Needs a clone of https://github.com/cdcepi/FluSight-forecast-hub, beside this file or in --data-dir.
data: {hub: FluSight-forecast-hub}
target: wk inc flu hosp
samples: true
derived-targets:
  wk flu hosp rate change:
    from: wk inc flu hosp
    as: change
    least-count: 10
    stable: [0.3, 0.5, 0.7, 1] # per 100,000, at horizons 0 to 3
    large: [1.7, 3, 4, 5]
  peak week inc flu hosp: {from: wk inc flu hosp, as: peak-week}
  peak inc flu hosp: {from: wk inc flu hosp, as: peak-size}
models:
  - teams
  - {id: pooled, type: pooled, learn-from: [fluview-2010-20]}
