const PARTS = [["width", "#8d99a5"], ["forecast too high", "#ec9b43"], ["forecast too low", "#3f7fb8"]];

const { axis, parts } = sectionData("wis");
const host = byId("wis-chart");
const total = model => parts[model.index].reduce((sum, part) => sum + part, 0);

charted.watch(() => {
  const models = bestFirst.filter(model => charted.chosen.has(model)).reverse();
  // One runaway score would flatten every other bar, so the axis stops at four times the middle one.
  const totals = models.map(total).filter(score => score > 0).sort((a, b) => a - b);
  const limit = Number((4 * totals[(totals.length - 1) >> 1]).toPrecision(1));
  const beyond = models.filter(model => total(model) > limit);
  byId("wis-note").textContent = beyond.map(model => `${model.id} runs off the scale, at ${format(total(model), axis.unit)}.`).join(" ");
  host.style.height = 4.5 + 1.9 * models.length + "rem";
  showLegend(host, PARTS.map(([name, colour]) => [swatch(colour), name]));
  mount(host).setOption({
    animation: false,
    grid: { left: 4, right: 20, top: 8, bottom: 30, containLabel: true },
    tooltip: { trigger: "axis", confine: true, valueFormatter: value => format(value ?? null, axis.unit) },
    xAxis: axisOption({ ...axis, fromZero: true, max: beyond.length > 0 ? limit : undefined }, false, [], host.clientWidth),
    yAxis: { type: "category", data: models.map(model => model.id), axisLabel: { color: INK, width: 140, overflow: "truncate" } },
    series: PARTS.map(([name, color], part) => ({ name, color, type: "bar", stack: "score", data: models.map(model => parts[model.index][part]) })),
  });
});
