# yaml-language-server: $schema=scenario.schema.json
# Monthly dengue cases in the provinces of Laos, 1 to 3 months ahead over the last four years.
data:
  dataset: dengue-laos-monthly
origins:
  from: 2007-01-31
  to: 2010-09-30
