# yaml-language-server: $schema=scenario.schema.json
# Fig. 3 of Castro et al. (2020): Spain fitted up to the peak, 18 April, and up to 9 May. Recoveries end on 17 May.
data:
  dataset: spain-2020-07
  year: 2020       # the file's dates have none
  location: Spain
target: active
origins: {from: 2020-04-18, to: 2020-05-09, step: 21, complete: false}
horizons: 28
# The authors' fit starts on the first day above 10 cases, with confinement on 8 March as in their Fig. 2.
confinement: {Spain: 2020-03-08}
models:
  - {id: scir, type: scir, threshold: 10}
  - flat
