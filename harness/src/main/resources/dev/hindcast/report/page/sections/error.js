const { axis, scores } = sectionData("error");
const first = run.horizons[0];

charted.watch(() => draw(byId("error-chart"), {
  x: { label: capitalised(run.horizonsLabel), unit: "number", whole: true, min: first, max: Math.max(first + 1, run.horizons.at(-1)) },
  y: { ...axis, fromZero: true },
  lines: charted.models.map(model => lineOf(model, run.horizons.map((horizon, index) => [horizon, scores[model.index][index]]))),
}));
