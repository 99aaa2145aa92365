# yaml-language-server: $schema=scenario.schema.json
# Fig. S5 of Castro et al. (2020): each Spanish region up to 30 March. See peak_probability in fits.csv.
data:
  dataset: spain-2020-03-31
target: active
locations:
  exclude: [Spain]
origins: {threshold: 1, min-days: 4, complete: false, from: 2020-03-30, to: 2020-03-30}
confinement:
  Andalusia: 2020-03-08
  Aragon: 2020-03-08
  Asturias: 2020-03-08
  Balearic Islands: 2020-03-08
  Canary Islands: 2020-03-08
  Cantabria: 2020-03-08
  Castile-La Mancha: 2020-03-08
  Castile and León: 2020-03-08
  Catalonia: 2020-03-08
  Ceuta: 2020-03-08
  Valencian Community: 2020-03-08
  Extremadura: 2020-03-08
  Galicia: 2020-03-08
  Community of Madrid: 2020-03-08
  Melilla: 2020-03-08
  Region of Murcia: 2020-03-08
  Navarre: 2020-03-08
  Basque Country: 2020-03-08
  La Rioja: 2020-03-08
models:
  - {id: scir, type: scir, draws: 20000}
