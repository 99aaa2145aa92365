# yaml-language-server: $schema=scenario.schema.json
# Fig. 3 of Català et al. (2020): one curve through each Chinese province's wave, up to 5 March. See a in fits.csv.
data:
  dataset: jhu-2020-06
  columns: {location: Province_State}
locations:
  # The provinces with over 200 cases by then, but for Hubei, whose change of case definition the paper fits in two parts.
  include: [Anhui, Beijing, Chongqing, Fujian, Guangdong, Guangxi, Hebei, Heilongjiang, Henan, Hunan, Jiangsu, Jiangxi,
            Shaanxi, Shandong, Shanghai, Sichuan, Zhejiang]
origins: {from: 2020-03-05, to: 2020-03-05}
models:
  - {id: whole-wave, type: gompertz, window: 100}
