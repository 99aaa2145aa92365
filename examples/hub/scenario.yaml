# One made-up submission with three levels, against flat on those same three.
name: hub-example
data:
  file: ../../scenarios/data/first-wave.csv
locations: {include: [Italy]}
origins: {from: 2020-04-01, to: 2020-04-01}
horizons: 2
models:
  - {id: guess, type: hub, path: model-output/demo-guess, locations: locations.csv}
  - flat
