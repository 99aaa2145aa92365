gompertz-constant: {type: gompertz, filter: constant}
gompertz-linear: {type: gompertz, filter: linear}
gompertz-parabolic: {type: gompertz, filter: parabolic}
gompertz-last-three: {type: gompertz, filter: last-three}
rt-basic: {type: rt}
rt-extended: {type: rt, extended: true}
scir: {type: scir}
scir-anchored: {type: scir, anchor: last}
flat: {type: flat}
trend: {type: trend}
seasonal: {type: seasonal}
pooled: {type: pooled}
pooled-covariates: {type: pooled, covariates: all}
ensemble: {type: calibrated, model: {id: blend, type: ensemble, method: weighted}}
