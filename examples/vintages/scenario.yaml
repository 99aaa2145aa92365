# A made-up town that adds 20 cases a day. On 7 March it publishes nothing; on 8 March it finds 50 more, dated 5 March.
name: vintages-example
data:
  file: town.csv
origins: {threshold: 0, min-days: 4}
horizons: 2
models: [flat]
