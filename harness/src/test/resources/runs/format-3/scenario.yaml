data: {file: data.csv}
target: {column: admissions, kind: new}
origins: {min-days: 60}
horizons: 2
models: [trend]
