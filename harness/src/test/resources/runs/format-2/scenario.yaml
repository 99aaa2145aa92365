data: {file: data.csv}
target: {column: admissions, kind: new}
origins: {min-days: 7}
horizons: 2
models: [{id: g, type: gompertz}, trend]
