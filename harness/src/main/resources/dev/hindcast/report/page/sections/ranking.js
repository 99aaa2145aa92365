const TEAM_COLOUR = "#1f5fa8";
const ROW_HEIGHT = 21;

const host = byId("ranking-chart");
const rows = run.ranking.filter(row => row.skill !== null);
const colourOf = row => (row.ours ? run.ourColour : row.id === run.baseline ? INK : TEAM_COLOUR);
const interval = row => (row.lower === null || row.id === run.baseline ? "" : ` (${row.lower.toFixed(3)} to ${row.upper.toFixed(3)})`);

function drawRanking() {
  // One runaway score would squeeze all the others together, so the axis stops at twice the middle one, or at 2.
  const limit = Math.max(2, Number((2 * rows[rows.length >> 1].skill).toPrecision(2)));
  const highest = Math.max(1, ...rows.map(row => row.upper ?? row.skill));
  const lowest = Math.min(...rows.map(row => row.lower ?? row.skill));
  const [min, max] = [Math.floor(10 * lowest - 0.01) / 10, Math.ceil(10 * Math.min(limit, highest) + 0.01) / 10];
  const mark = (item, api) => {
    const row = rows[item.dataIndex];
    const x = value => api.coord([Math.min(value, max), item.dataIndex])[0];
    const y = api.coord([1, item.dataIndex])[1];
    const colour = colourOf(row);
    const bar = { type: "line", shape: { x1: x(row.lower ?? row.skill), x2: x(row.upper ?? row.skill), y1: y, y2: y }, style: { stroke: colour, lineWidth: 2 } };
    const dot = { type: "circle", shape: { cx: x(row.skill), cy: y, r: row.ours ? 5.5 : 4 }, style: { fill: colour } };
    const beyond = { type: "text", x: x(max), y, style: { text: format(row.skill) + " →", align: "right", verticalAlign: "middle", fill: colour, backgroundColor: "#fff" } };
    return { type: "group", children: [bar, row.skill > max ? beyond : dot] };
  };
  host.style.height = 76 + ROW_HEIGHT * rows.length + "px";
  showLegend(host, rows.some(row => row.ours) ? [[swatch(run.ourColour), "ours"], [swatch(TEAM_COLOUR), "the hub’s teams"]] : []);
  const skillAxis = { ...axisOption({ label: "Skill, lower is better", unit: "number", min: Math.max(0, min), max }, false, [], host.clientWidth / 2), splitLine: { lineStyle: { color: "#e9edf0" } } };
  mount(host).setOption({
    animation: false,
    grid: { left: 4, right: 16, top: 4, bottom: 30, containLabel: true },
    tooltip: {
      trigger: "axis", confine: true, axisPointer: { type: "shadow" },
      formatter: ([{ dataIndex }]) => element("div", {}, `${rows[dataIndex].id}: ${rows[dataIndex].skill.toFixed(3)}${interval(rows[dataIndex])}`),
    },
    xAxis: skillAxis,
    yAxis: {
      type: "category", inverse: true, axisTick: { show: false }, axisLine: { show: false },
      axisLabel: { color: INK, interval: 0, width: Math.min(240, 0.45 * host.clientWidth), overflow: "truncate" },
      data: rows.map(row => ({ value: row.id, textStyle: row.ours ? { color: run.ourColour, fontWeight: "bold" } : {} })),
    },
    series: [{
      type: "custom", renderItem: mark, encode: { x: 0, y: 1 }, data: rows.map((row, index) => [Math.min(row.skill, max), index]),
      markLine: { silent: true, symbol: "none", label: { show: false }, lineStyle: { color: INK }, data: [{ xAxis: 1 }] },
    }],
  });
}

if (rows.length > 1) drawRanking();
else host.remove();
