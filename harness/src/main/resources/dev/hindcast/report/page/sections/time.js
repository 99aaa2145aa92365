const data = sectionData("time");
const shown = byId("time-score");

function drawScores() {
  const axis = shown.value === "ratios" ? { label: "Score ÷ the baseline’s", unit: "number" } : data.axis;
  const lines = charted.models.map(model => lineOf(model, data.days.map((day, index) => [day, data[shown.value][model.index][index]])));
  // A log axis runs over whole powers of ten, which would flatten a narrow range.
  const scores = lines.flatMap(line => line.points.map(([, score]) => score)).filter(score => score > 0).sort((a, b) => a - b);
  draw(byId("time-chart"), {
    x: { label: capitalised(run.originLabel), unit: "date" },
    y: scores.at(-1) > 30 * scores[0] ? { ...axis, log: true } : { ...axis, fromZero: true },
    lines,
  });
}

shown.onchange = drawScores;
charted.watch(drawScores);
