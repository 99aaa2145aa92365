const { nominal, observed } = sectionData("coverage");
const horizon = byId("coverage-horizon");

function drawCoverage() {
  const points = model => nominal
    .map((level, index) => [level, observed[model.index][horizon.selectedIndex][index]])
    .filter(([, share]) => share !== null);
  draw(byId("coverage-chart"), {
    x: { label: "Nominal coverage", unit: "share", min: 0, max: 1 },
    y: { label: "Observed coverage", unit: "share", min: 0, max: 1 },
    lines: [
      ...charted.models.map(model => lineOf(model, points(model))),
      { name: "honest", colour: INK, style: "dashed", points: [[0, 0], [1, 1]] },
    ],
  });
}

horizon.append(...["all", ...run.horizons].map(number => new Option(number)));
horizon.onchange = drawCoverage;
charted.watch(drawCoverage);
