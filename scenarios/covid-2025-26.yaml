# CDC's COVID-19 hub from September 2025. Its share of emergency visits is a covariate, as it stood at each deadline.
# Needs a clone of https://github.com/CDCgov/covid19-forecast-hub, beside this file or in --data-dir.
data: {hub: covid19-forecast-hub}
target: wk inc covid hosp
origins: {from: 2025-09-06}
locations: {exclude: [US, 72]}
models: [teams, pooled, pooled-covariates, flat]
