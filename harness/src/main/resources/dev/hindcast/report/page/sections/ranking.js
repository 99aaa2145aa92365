const TEAM_COLOUR = "#1f5fa8";
const ROW_HEIGHT = 21;

const host = byId("ranking-chart");
const rows = run.ranking.filter(row => row.skill !== null);
const colourOf = row => (row.ours ? run.ourColour : row.id === run.baseline ? INK : TEAM_COLOUR);
const INTERVALS = [
  { key: "overTime", name: "over time", lineWidth: 1.5, opacity: 1 },
  { key: "acrossLocations", name: "across locations", lineWidth: 7, opacity: 0.35 },
];
const intervalsOf = row => INTERVALS.filter(({ key }) => row[key][0] !== null && row.id !== run.baseline);
const bounds = row => [row.skill, ...intervalsOf(row).flatMap(({ key }) => row[key])];
const described = row => `${row.id}: ${row.skill.toFixed(3)}`
  + intervalsOf(row).map(({ key, name }) => `; ${name} ${row[key].map(bound => format(bound)).join(" to ")}`).join("");
const sample = ({ lineWidth, opacity }) => element("i", {
  style: `display:inline-block;width:1.6em;height:${lineWidth}px;margin-right:.4em;vertical-align:middle;background:${INK};opacity:${opacity}`,
});

function drawRanking() {
  // One runaway score would squeeze all the others together, so the axis stops at twice the middle one, or at 2.
  const limit = Math.max(2, Number((2 * rows.map(row => row.skill).sort((a, b) => a - b)[rows.length >> 1]).toPrecision(2)));
  const highest = Math.max(1, ...rows.flatMap(bounds));
  const lowest = Math.min(...rows.flatMap(bounds));
  const [min, max] = [Math.floor(10 * lowest - 0.01) / 10, Math.ceil(10 * Math.min(limit, highest) + 0.01) / 10];
  const mark = (item, api) => {
    const row = rows[item.dataIndex];
    const x = value => api.coord([Math.min(value, max), item.dataIndex])[0];
    const y = api.coord([1, item.dataIndex])[1];
    const colour = colourOf(row);
    const bars = intervalsOf(row).map(({ key, lineWidth, opacity }) => (
      { type: "line", shape: { x1: x(row[key][0]), x2: x(row[key][1] ?? max), y1: y, y2: y }, style: { stroke: colour, lineWidth, opacity } }));
    const dot = { type: "circle", shape: { cx: x(row.skill), cy: y, r: row.ours ? 5.5 : 4 }, style: { fill: colour } };
    const beyond = { type: "text", x: x(max), y, style: { text: format(row.skill) + " →", align: "right", verticalAlign: "middle", fill: colour, backgroundColor: "#fff" } };
    return { type: "group", children: [...bars, row.skill > max ? beyond : dot] };
  };
  host.style.height = 76 + ROW_HEIGHT * rows.length + "px";
  showLegend(host, [
    ...(rows.some(row => row.ours) ? [[swatch(run.ourColour), "ours"], [swatch(TEAM_COLOUR), "the hub’s teams"]] : []),
    ...INTERVALS.map(interval => [sample(interval), "95% " + interval.name]),
  ]);
  const skillAxis = { ...axisOption({ label: "Skill, lower is better", unit: "number", min: Math.max(0, min), max }, false, [], host.clientWidth / 2), splitLine: { lineStyle: { color: "#e9edf0" } } };
  mount(host).setOption({
    animation: false,
    grid: { left: 4, right: 16, top: 4, bottom: 30, containLabel: true },
    tooltip: {
      trigger: "axis", confine: true, axisPointer: { type: "shadow" },
      formatter: ([{ dataIndex }]) => element("div", {}, described(rows[dataIndex])),
    },
    xAxis: skillAxis,
    yAxis: {
      type: "category", inverse: true, axisTick: { show: false }, axisLine: { show: false },
      axisLabel: { color: INK, interval: 0, width: Math.min(240, 0.45 * host.clientWidth), overflow: "truncate" },
      data: rows.map(row => ({ value: row.id + (row.hindsight ? " (hindsight)" : ""), textStyle: row.ours ? { color: run.ourColour, fontWeight: "bold" } : {} })),
    },
    series: [{
      type: "custom", renderItem: mark, encode: { x: 0, y: 1 }, data: rows.map((row, index) => [Math.min(row.skill, max), index]),
      markLine: { silent: true, symbol: "none", label: { show: false }, lineStyle: { color: INK }, data: [{ xAxis: 1 }] },
    }],
  });
}

if (rows.length > 1) drawRanking();
else host.remove();
