const { bins } = sectionData("reliability");
const FEWEST = 20;

byId("reliability-note").textContent = `Probabilities are grouped in tenths. A group of fewer than ${FEWEST} is not drawn.`;
charted.watch(() => draw(byId("reliability-chart"), {
  x: { label: "Probability given", unit: "share", min: 0, max: 1 },
  y: { label: "Share that happened", unit: "share", min: 0, max: 1 },
  lines: [
    ...charted.models
      .filter(model => bins[model.index].length > 0)
      .map(model => lineOf(model, bins[model.index].filter(([, , count]) => count >= FEWEST).map(([stated, observed]) => [stated, observed]))),
    { name: "honest", colour: INK, style: "dashed", points: [[0, 0], [1, 1]] },
  ],
}));
