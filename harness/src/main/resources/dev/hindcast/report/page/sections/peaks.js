const { period, axis, scores } = sectionData("peaks");

charted.watch(() => draw(byId("peaks-chart"), {
  x: { label: `${capitalised(period)}s from the real peak`, unit: "number", whole: true },
  y: { ...axis, fromZero: true },
  lines: charted.models.filter(model => scores[model.index].length > 0).map(model => lineOf(model, scores[model.index])),
  marker: 0,
  markerLabel: "peak",
}));
