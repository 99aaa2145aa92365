# yaml-language-server: $schema=scenario.schema.json
# Monthly dengue cases in the provinces of Vietnam, 1 to 3 months ahead over the last four years.
data:
  dataset: dengue-vietnam-monthly
origins:
  from: 2007-01-31
  to: 2010-09-30
