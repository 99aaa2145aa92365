# yaml-language-server: $schema=scenario.schema.json
# Every preset on ten countries' first wave of COVID-19. It needs no download; data/SOURCE.md credits the table.
data:
  file: data/first-wave.csv
