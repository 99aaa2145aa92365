data: {file: data.csv}
origins: {min-days: 3}
horizons: 2
models: [{id: g, type: gompertz}, ensemble]
